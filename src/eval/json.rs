//! A number as JSON. Numbers of the tower are strings, and counts are numbers.

use numtower::Number;
use numtower::tabulate::Comparison;
use poly_tex::{error_text, in_decimals};
use serde_json::{Value, json};

pub fn number(value: &Number) -> Value {
    with_text(value, value.to_string())
}

/// `text` is how the value is printed.
pub fn with_text(value: &Number, text: String) -> Value {
    match value {
        Number::Int(x) => json!({"type": "int", "text": text, "value": x.to_string()}),
        Number::Rat(x) => json!({"type": "rat", "text": text, "value": x.to_string()}),
        Number::Float(_) => json!({"type": "float", "text": text, "value": value.to_string()}),
        Number::Sci(x) => json!({
            "type": "sci",
            "text": text,
            "value": x.to_exact().to_string(),
            "precision": x.precision(),
            "radius": x.short_radius().to_string(),
            "certain_digits": x.certain_digits(),
        }),
        Number::Complex(z) => {
            json!({"type": "complex", "text": text, "re": number(&z.re), "im": number(&z.im)})
        }
        Number::Infinity | Number::NegInfinity => json!({"type": "infinity", "text": text}),
        _ => json!({"type": "nan", "text": text}),
    }
}

/// Adds the true value and the errors, each null where there is none.
pub fn add_truth(object: &mut Value, comparison: Option<&Comparison>, digits: u64) {
    let truth = comparison.and_then(Comparison::truth);
    object["true"] = json!(truth.map(|truth| in_decimals(truth, digits).to_string()));
    object["error"] = json!(comparison.and_then(Comparison::error).as_ref().map(error_text));
    object["relative_error"] =
        json!(comparison.and_then(Comparison::relative_error).as_ref().map(error_text));
}
