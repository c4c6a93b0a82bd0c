//! Runs each program of `examples/`, which asserts its own key figures.

macro_rules! examples {
    ($($name:ident = $path:literal,)*) => {
        $(
            #[path = $path]
            mod $name;

            #[test]
            fn $name() -> impl std::process::Termination {
                $name::main()
            }
        )*

        #[test]
        fn none_is_left_out() {
            let folder = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/examples")).unwrap();
            assert_eq!(folder.count(), [$($path),*].len());
        }
    };
}

examples! {
    elimination = "../../examples/elimination.rs",
    factorial = "../../examples/factorial.rs",
    generic_newton = "../../examples/generic_newton.rs",
    harmonic = "../../examples/harmonic.rs",
    modular = "../../examples/modular.rs",
    muller_recurrence = "../../examples/muller_recurrence.rs",
    newton = "../../examples/newton.rs",
    quadratic = "../../examples/quadratic.rs",
    rump = "../../examples/rump.rs",
    runge = "../../examples/runge.rs",
    wilkinson = "../../examples/wilkinson.rs",
    worksheet = "../../examples/worksheet.rs",
}
