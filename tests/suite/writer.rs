//! `Writer`, in a bundle, against `format!`.

use crate::common::{self, answers, compiler};

const SOLUTION: &str = r#"
use modprime::prelude::*;

fn main() {
    let mut out = Writer::new();
    let mut expected = String::new();
    macro_rules! both {
        ($($value:expr),*) => {$(
            out.line(&$value);
            expected += &format!("{}\n", $value);
        )*};
    }
    both!(0, u8::MAX, i8::MIN, u32::MAX, usize::MAX, i64::MIN, u128::MAX, i128::MIN);
    both!("é", String::new(), 'x', true, 0.25, ModInt::<7>::new(-1));
    for e in 0..300 {
        let n = BigInt::from(-3).pow(e) - 1;
        both!(n, DecimalInt::from(&n), Hex(n.clone()));
    }
    let long = BigInt::from(7).pow(100_000);
    both!(DecimalInt::from(&long), Hex(long.clone()));
    out.row(Vec::<u8>::new());
    out.line((1, "a", (2, -3), 4));
    out.line((1, 2u8, 3.5, '4', "5", 6, 7, format_args!("{:02}", 8)));
    out.line(format_args!("Case #{}: {:.1}", 1, 0.25f32 * 2.0));
    write!(out, "{:>3}", 5).unwrap();
    expected += "\n1 a 2 -3 4\n1 2 3.5 4 5 6 7 08\nCase #1: 0.5\n  5";
    out.flush().unwrap();
    println!();
    out.row(0..50_000);
    expected += &format!("\n{}\n", (0..50_000).map(|i| i.to_string()).collect::<Vec<_>>().join(" \
        "));
    eprint!("{}", expected);
}
"#;

#[test]
fn a_writer_prints_as_display_does_and_flushes_when_dropped() {
    let text = answers("bundle_solution --max-bytes 10^6", SOLUTION);
    let program = compiler::build(&common::scratch("writer"), "writer", &text, &[]);
    let output = assert_cmd::Command::new(program).unwrap();
    assert!(output.stdout.len() > 300_000 && output.stdout == output.stderr);
}
