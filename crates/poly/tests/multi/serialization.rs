use numtower::Int;
use poly::multi::MultiPoly;

fn read(terms: &str) -> Result<String, String> {
    let read = serde_json::from_str::<MultiPoly<Int>>(&format!(r#"{{"terms": [{terms}]}}"#));
    read.map(|p| p.to_string()).map_err(|error| error.to_string())
}

#[test]
fn terms_are_sorted_and_merged() {
    let terms =
        r#"[{}, "1"], [{"y": 1, "x": 1}, "2"], [{"x": 1, "y": 1, "z": 0}, "3"], [{"z": 1}, "0"]"#;
    assert_eq!(read(terms).unwrap(), "5xy + 1");
}

#[test]
fn faults_are_named() {
    assert!(read(r#"[{"x": 1, "x": 2}, "1"]"#).unwrap_err().contains("two exponents"));
    assert!(read(r#"[{"x": 9223372036854775807, "y": 1}, "1"]"#).unwrap_err().contains("limit"));
}
