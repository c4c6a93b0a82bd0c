//! Cutting a line off at the axes.

use super::Place;

/// The pieces of a line that lie in the unit square. A NaN breaks the line.
pub fn inside(line: &[Place]) -> Vec<Vec<Place>> {
    let mut pieces: Vec<Vec<Place>> = Vec::new();
    for pair in line.windows(2).filter(|pair| !pair[0].0.is_nan() && !pair[1].0.is_nan()) {
        let [(x, y), (u, v)] = [pair[0], pair[1]];
        let (mut enter, mut leave) = (0.0_f64, 1.0_f64);
        for (start, change) in [(x, u - x), (y, v - y)] {
            if change != 0.0 {
                let (a, b) = (-start / change, (1.0 - start) / change);
                (enter, leave) = (enter.max(a.min(b)), leave.min(a.max(b)));
            } else if !(0.0..=1.0).contains(&start) {
                leave = -1.0;
            }
        }
        if enter < leave {
            let at = |t: f64| if t == 1.0 { (u, v) } else { (x + t * (u - x), y + t * (v - y)) };
            match pieces.last_mut().filter(|piece| piece.last() == Some(&at(enter))) {
                Some(piece) => piece.push(at(leave)),
                None => pieces.push(vec![at(enter), at(leave)]),
            }
        }
    }
    pieces
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_line_that_leaves_and_returns_is_two_pieces() {
        let line = [(0.0, 0.0), (0.25, 0.5), (0.5, 1.5), (0.75, 1.5), (1.0, 0.5)];
        let pieces = [vec![(0.0, 0.0), (0.25, 0.5), (0.375, 1.0)], vec![(0.875, 1.0), (1.0, 0.5)]];
        assert_eq!(super::inside(&line), pieces);
    }
}
