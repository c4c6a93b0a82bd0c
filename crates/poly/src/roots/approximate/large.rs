//! Ehrlich–Aberth sweeps in nearly linear time: values from piecewise models, and sums from a tree.

use num_complex::Complex64;

use super::Problem;
use super::doubles::{MAX_SWEEPS, Step, report, step};
use crate::Error;
use crate::roots::cost;
use crate::roots::kernel::AberthPoint;
use crate::roots::multipole::{Field, LANES, ORDER, Tree};
use crate::roots::piecewise::Models;

/// The points at rest have a tree of their own, which is made anew when this share of the others moves.
const MOVING_SHARE: f64 = 0.25;

/// Iterates from the starts, in the unit of the models.
pub(super) fn sweep(
    problem: &Problem<'_>,
    mut models: Models,
    starts: impl Iterator<Item = Complex64>,
) -> Result<Vec<Step>, Error> {
    let mut steps: Vec<_> =
        starts.map(|x| Step { x, is_moving: true, ..Step::default() }).collect();
    let (degree, work) = (steps.len(), problem.work);
    let (mut resting, mut active) = (Tree::default(), Vec::from_iter(0..degree));
    let mut taken = 0;
    for _ in 0..MAX_SWEEPS {
        let moving = active.iter().filter(|&&index| steps[index].is_moving).count();
        report(degree, moving, taken, work)?;
        taken += moving;
        if moving == 0 {
            break;
        }
        let place = |&index: &usize| (steps[index].x, index);
        if (moving as f64) < MOVING_SHARE * active.len() as f64 {
            let newly = active.iter().filter(|&&index| !steps[index].is_moving);
            resting = Tree::new(resting.points.into_iter().chain(newly.map(place)).collect());
            active.retain(|&index| steps[index].is_moving);
        }
        let tree = Tree::new(active.iter().map(place).collect());
        active = tree.points.iter().map(|point| point.1).collect();
        let (targets, indices): (Vec<_>, Vec<_>) =
            tree.points.iter().filter(|point| steps[point.1].is_moving).copied().unzip();
        models.prepare(targets.iter().copied(), work)?;

        // The last points are far from their roots, whose pull is what is left when the sums cancel.
        let opening = 0.55 * (moving as f64 / degree as f64).powf(1.0 / ORDER as f64);
        let blocks: Vec<_> = targets.chunks(LANES).collect();
        let found = work.map(&blocks, cost::TREE_BLOCK, |&block| {
            let mut field = Field::default();
            [&tree, &resting].iter().for_each(|tree| tree.add_field(block, opening, &mut field));
            Ok(std::array::from_fn::<_, LANES, _>(|lane| {
                let x = *block.get(lane)?;
                let sample = models.sample(x)?;
                let (repulsion, nearest) = (field.sum(lane), field.nearest(lane));
                let (value, slope, bound) = (sample.value, sample.slope, sample.bound);
                let next = step(x, &AberthPoint { value, slope, bound, repulsion, nearest });
                Some(Step {
                    x: models.clamp(next.x),
                    growth: sample.height / degree as f64,
                    ..next
                })
            }))
        })?;
        for (index, next) in indices.into_iter().zip(found.as_flattened()) {
            steps[index] = next.unwrap_or(steps[index]);
        }
    }
    Ok(steps)
}
