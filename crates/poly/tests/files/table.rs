use numtower::{ErrorKind, Limits};
use poly::files::{DecimalMark, TableReader};

pub fn outcome(reader: &TableReader, text: &str) -> String {
    match reader.read(text) {
        Ok(table) => table.x().iter().zip(table.y()).map(|(x, y)| format!("({x} {y})")).collect(),
        Err(error) => error.to_string(),
    }
}

fn read(text: &str) -> String {
    outcome(&TableReader::new(), text)
}

fn named(x: &str, y: &str) -> TableReader {
    TableReader::new().x(x).y(y)
}

#[track_caller]
fn assert_noted(text: &str, points: &str, note: &str) {
    assert_eq!(read(text), points, "{text:?}");
    let notes = TableReader::new().read(text).unwrap().notes().join("\n");
    assert!(notes.contains(note), "{text:?} gave {notes:?}");
}

#[track_caller]
fn assert_refused(text: &str, line: usize, cause: &str) {
    let error = TableReader::new().read(text).expect_err(text);
    assert!(error.line() == Some(line) && error.message().contains(cause), "{text:?} gave {error}");
}

#[test]
fn every_layout_gives_the_same_points() {
    for text in [
        "1,2.5\n-0.5,1000",
        "1, 2.5\n-.5 , 1e+03\n",
        "x;y\n1;2,5\n-0,5;1000\n",
        "1,0 2,5\n-0,5 1000,0\n",
        "1\t2,5\n\t\n-0,5\t1 000\n",
        "   1    2.5\n-0.5 \t 1.D3\n",
        "\"x\",\"y\"\n\"1\",\"2,5\"\n\"-0,5\",\"1.000,0\"\n",
        "'a' 'b'\n'+1' '5/2'\n'-1/2' '001000'\n",
        "Run 3 of 5\n\nLoad (N)  Length (mm)\n1 2.5\n\n-0.5 1000\n",
        "2024 results\nSamples:,2\n\n\"Load,\nN\",Length\n1,2.5\n,\n-0.5,1000\n",
        "sep=;\n;;\n;a;b;\n;1;2.5;\n;-0.5;1'000;\n",
        "# x y\n1 2.5\n#7 7\n# 8 8\n-0.5 1000\n",
        "y,x\n2.5,1\n1000,-0.5\n",
        ",x,y,note\n0,1,2.5,\n1,-0.5,1000,\"a; b, 3 4\"\n",
        "```csv\nRun,t,d,Remarks\nRun 1,1,2.5,\nRun 2,-0.5,1000,late\n```\n",
        "t,d\ns,m\n1,2.5\n-0.5,1000\n",
    ] {
        assert_eq!(read(text), "(1 5/2)(-1/2 1000)", "{text}");
    }
}

#[test]
fn a_faulty_row_is_refused_with_its_line_wherever_it_stands() {
    let faults = [
        "2,n/a",
        "n/a,2",
        "2,",
        ",2",
        "2",
        "NaN,NaN",
        "#N/A,2",
        "#DIV/0!,2",
        "###,2",
        "2,3,4",
        "2x,3x",
        "2,5%",
        "2,1/0",
        "2,2024-01-05",
        "2,12:30",
        "2,1_000",
        "2,1e999999999",
        "2,pi",
        "2,\"3",
    ];
    for (fault, delimiter) in
        faults.into_iter().flat_map(|fault| [",", ";", "\t", " "].map(|d| (fault, d)))
    {
        for (heading, place) in
            ["", "x,y\n", "Title\n\nx,y\n\n"].into_iter().flat_map(|h| [0, 1, 3].map(|p| (h, p)))
        {
            let mut rows = vec!["1,1", "3,9", "4,16"];
            rows.insert(place, fault);
            let text = format!("{heading}{}\n", rows.join("\n")).replace(',', delimiter);
            let line = heading.lines().count() + place + 1;
            // A quote that opens in the last cell of the file hides nothing.
            if !(fault.contains('"') && place == 3) {
                assert!(
                    read(&text).starts_with(&format!("line {line}:")),
                    "{text:?}: {}",
                    read(&text)
                );
            }
        }
    }
    assert!(read("x,y\n1,n/a\noops,oops\n2,3\n").starts_with("line 2:"));
    assert!(read("1,2\nx,y\n3,4\n5,6\n").starts_with("line 2:"));
    for (odd, usual) in [(" ", ","), ("  ", ";"), (";", " "), (", ", "\t"), ("\t", ","), (",", " ")]
    {
        let text = format!("1{odd}2\n") + &"3,4\n5,6\n7,8\n".replace(',', usual);
        assert!(read(&text).starts_with("line 1:"), "{text:?}");
    }
}

#[test]
fn a_mark_that_may_be_either_is_not_guessed() {
    for text in ["1\t1,234\n2\t950\n", "1;1.234\n2;950\n", "1.125;2,5\n2.250;3,5\n"] {
        assert!(read(text).contains("--decimal-mark"), "{text}");
    }
    assert_noted("1,\"1,234\"\n2,2.5\n", "(1 1234)(2 5/2)", "thousands");
    assert_noted("1,\"1,234\"\n2,950\n", "(1 1234)(2 950)", "thousands");
    assert_noted("1\t500\n2\t1.500\n", "(1 500)(2 3/2)", "thousands");
    assert_eq!(read("1,1.250\n"), "(1 5/4)");
    assert_eq!(read("1;1,250\n"), "(1 5/4)");
    assert_eq!(read("1\t1,250\n2\t0,5\n"), "(1 5/4)(2 1/2)");
    assert_eq!(read("1\t1,250\n2\t1,000.5\n"), "(1 1250)(2 2001/2)");
    assert!(read("1;2,5\n2;3.5\n").starts_with("line 2"));
    let given = |mark| outcome(&TableReader::new().decimal_mark(mark), "1\t1,250\n");
    assert_eq!([given(DecimalMark::Point), given(DecimalMark::Comma)], ["(1 1250)", "(1 5/4)"]);
}

#[test]
fn columns_are_chosen_by_heading_or_number() {
    let text = "Day,Time,Height\n3-May,1,5\n4-May,2,7\n";
    assert!(read(text).contains("line 2: choose the columns with --x and --y: there are columns 1 (Day), 2 (Time), 3 (Height)"));
    assert_eq!(outcome(&named("height", "2"), text), "(5 1)(7 2)");
    assert!(outcome(&named("Time", "4"), text).contains("--y: there is no column `4`"));
    assert!(outcome(&named("Day", "Time"), text).contains("line 2: in column 1, `3-May`"));
    assert!(outcome(&named("a", "2"), "a,a\n1,2\n").contains("several"));
    // Decimal commas in a file with commas between its cells.
    assert!(read("x,y\n1,0,2,5\n").contains("--x and --y"));
    assert!(outcome(&named("x", "y"), "x,y\n1,0,2,5\n").contains("no column"));
}

#[test]
fn a_title_that_looks_like_data_can_be_skipped() {
    assert!(read("Run 3\n1 2\n").contains("--skip 1"));
    assert_eq!(outcome(&TableReader::new().skip(1), "Run 3\n1 2\n"), "(1 2)");
}

#[test]
fn a_table_without_points_says_so() {
    assert!(read("").contains("empty") && read("\n \n").contains("empty"));
    assert!(read("x,y\n").contains("no row has two numbers"));
    assert!(read("x,y\n1,two\n").contains("line 2: no row has two numbers"));
}

#[test]
fn a_table_that_is_too_long_or_too_wide_is_refused_before_it_is_read() {
    assert!(read(&"?\n".repeat(4_000_001)).contains("limit of 4000000 rows"));
    assert!(read(&format!("1,2\n{}", "1,".repeat(1 << 20))).starts_with("line 2: it is over"));
}

#[test]
fn the_limits_are_the_callers() {
    let reader = TableReader::new().limits(Limits::new().with_memory(10_000).with_exact_digits(50));
    for text in ["1 2\n".repeat(2000), format!("[{}]", "[1, 2], ".repeat(100)), "1 1e60".into()] {
        assert_eq!(reader.read(&text).unwrap_err().kind(), ErrorKind::Limit);
    }
}

#[test]
fn headings_say_which_column_is_x() {
    for heading in ["y (m),x (s)", "Y [m],X [s]", "y/m,x/s", "y values,x values", "f(x),x", "y,t"] {
        for delimiter in [",", ";", "\t", "   "] {
            let text = format!("{heading}\n5,1\n7,2\n").replace(',', delimiter);
            assert_eq!(read(&text), "(1 5)(2 7)", "{text:?}");
        }
    }
    assert_eq!(outcome(&named("time", "height"), "Height (m) Time (s)\n5 1\n"), "(1 5)");
    assert_noted("height,time\n5,1\n", "(5 1)", "--x 2 --y 1");
    assert_noted("measured y and then x\n5 1\n", "(5 1)", "--x 2 --y 1");
}

#[test]
fn a_reference_file_is_read_below_its_certified_values() {
    let text = "Data (lines 9 to 10)\nData: 1 Response Variable (y)\nCertified Statistics\n\
        B0 -0.26 0.23\nB1 1.002 0.4E-03\nB2 1.5 0.25\n\nData:  y   x\n  .5   1\n  7   2\n";
    assert_noted(text, "(1 1/2)(2 7)", "line 8");
    for skip in [3, 7, 8] {
        assert_eq!(outcome(&TableReader::new().skip(skip), text), "(1 1/2)(2 7)");
    }
}

#[test]
fn skipping_loses_no_heading_and_no_scale_factor() {
    let skipping = |lines, text| outcome(&TableReader::new().skip(lines), text);
    assert_eq!(skipping(1, "y,x\n5,1\n"), "(1 5)");
    assert_eq!(skipping(2, "A =\n 1.0e+03 *\n 0.001 2.5\n 0.002 4\n"), "(1 2500)(2 4000)");
    assert!(skipping(3, "1 2\nnow\n 1.0e+03 *\n 0.001 2.5\n").contains("line 3"));
    assert!(!read("n/a,2\n1,1\n3,9\n").contains("--skip 1"));
}

#[test]
fn money_and_percentages() {
    assert_eq!(
        read("1,\"$1,250\"\n2,-$3.50\n3,($4)\n4,$ (5)\n5,6"),
        "(1 1250)(2 -7/2)(3 -4)(4 -5)(5 6)"
    );
    assert_eq!(read("1;1.250,50 €\n2;3 €"), "(1 2501/2)(2 3)");
    assert_eq!(read("1\t₹1,25,000.5\n"), "(1 250001/2)");
    assert_noted("1 5%\n2 12.5 %", "(1 1/20)(2 1/8)", "0.05");
    assert_refused("1,$2\n2,€3", 2, "unit");
    assert_refused("1,2%\n2,3%\n3,4", 3, "unit");
    assert_refused("1,2\n2,(3)\n3,4", 2, "no number");
}

#[test]
fn iso_dates_count_days_and_others_are_refused() {
    assert_noted("2024-02-28,1\n2024-03-01,2\n2025-03-01,3", "(0 1)(2 2)(367 3)", "days");
    assert_eq!(read("1900-02,1\n1900-03,2\n2000-03,3"), "(0 1)(28 2)(36553 3)");
    assert_eq!(read("2024-01-01 06:00:00 1\n2024-01-02 00:00:00 2"), "(0 1)(3/4 2)");
    assert_eq!(read("2024-01-01T00:00Z,1\n2024-01-01T07:00:00.0+01:00,2"), "(0 1)(1/4 2)");
    assert_eq!(read("level,day\n5,2024-01-01\n6,2024-01-03"), "(0 5)(2 6)");
    assert_eq!(read("09:00,1\n21:00,2"), "(0 1)(1/2 2)");
    for dates in [
        ["11/2023", "1/2024"],
        ["2023/11", "2024/1"],
        ["01/02", "01/03"],
        ["1/2/2024", "2/2/2024"],
        ["05.01.2024", "06.01.2024"],
        ["Jan 2024", "Feb 2024"],
        ["3-May", "4-May"],
        ["9:30", "9:45"],
        ["2023-02-29", "2023-02-30"],
    ] {
        let text = format!("{},1\n{},2", dates[0], dates[1]);
        assert!(read(&text).contains("looks like a date"), "{text:?}: {}", read(&text));
    }
    assert_refused("2024-01-01,1\n2024-01-02,2\n7,3", 3, "date");
    assert_refused("23:00,1\n01:00,2", 2, "later day");
    assert_noted("20240131,1\n20240201,2", "(20240131 1)(20240201 2)", "date");
    assert_noted("1/15,1\n2/15,2", "(1/15 1)(2/15 2)", "date");
    assert_eq!(read("1/2000,1\n1/1000,2"), "(1/2000 1)(1/1000 2)");
}

#[test]
fn missing_cells_are_left_out_only_on_request() {
    let reader = TableReader::new().skip_missing(true);
    for text in [
        "1,2\n2,\n#N/A,1\n3,4",
        "1 2\n2\n5 NaN\n3 4",
        r#"[{"x":1,"y":2},{"x":2},{"x":5,"y":null},{"x":3,"y":4}]"#,
    ] {
        assert!(read(text).starts_with("line "));
        assert_eq!(outcome(&reader, text), "(1 2)(3 4)");
        assert!(reader.read(text).unwrap().notes().join("").contains("2 rows"));
    }
    assert!(outcome(&reader, "1,2\n2,two\n3,4").starts_with("line 2"));
    assert!(outcome(&reader, "1 2\n... ...\n3 4").contains("print or save them all"));
    assert!(outcome(&reader, "1,2,\n3,4,").starts_with("(1 2)"));
}

#[test]
fn what_is_passed_over_is_told() {
    assert_noted("name,x,y\nMax,1,2\nB,2,3\nTotal,3,5\nMax,2,3", "(1 2)(2 3)", "line 5");
    assert_noted("1,2\n2,3\nMean:,2.5", "(1 2)(2 3)", "line 3");
    assert_noted("1 2\n2 3\n\nSource: survey of 2020", "(1 2)(2 3)", "line 4");
    assert_noted("Run 3 of 5\n1 2\n2 3", "(1 2)(2 3)", "line 1");
    assert_noted("1 2\n#7 7\n2 3", "(1 2)(2 3)", "line 2");
    assert_refused("1,2\n2,3\nthree,4", 3, "no number");
}

#[test]
fn a_second_reading_is_told() {
    assert_noted("0,1\n1.5,2\n", "(0 1)(3/2 2)", "--skip 1");
    assert_noted(",0,1\n0,1.5,2\n1,2,3\n", "(3/2 2)(2 3)", "number the columns");
    assert_noted("weight\n1,5\n2,25\n", "(1 5)(2 25)", "decimal comma");
    assert_refused("1,50\n2,05\n", 2, "decimal comma");
    assert_noted("1 1\n2 4\n4 5\n7 10", "(1 1)(2 4)(4 5)(7 10)", "total");
    assert!(TableReader::new().read("x,y\n0,1\n2,25\n").unwrap().notes().is_empty());
}

#[test]
fn points_in_brackets_and_in_rows() {
    for text in [
        "(1, 2.5), (2, 4), (3, 6)",
        "(1,2.5)(2,4)(3,6)",
        "(y, x)\n(2.5, 1)\n(4, 2)\n(6, 3)",
        "y,x\n(2.5, 1)\n(4, 2)\n(6, 3)",
        "(1; 2,5) (2; 4) (3; 6)",
        "A = (1, 2.5)\nB = (2, 4)\nC = (3, 6)",
        "{{1, 2.5}, {2, 4}, {3, 6}}",
        "data = [1 2.5\n        2 4\n        3 6];",
        "let points = vec![(1.0, 2.5), (2.0, 4.0), (3.0, 6.0)];",
        "3×2 Matrix{Float64}:\n 1.0  2.5\n 2.0  4.0\n 3.0  6.0",
        "{1: 2.5, 2: 4, 3: 6}",
        "x,1,2,3\ny,2.5,4,6",
        "y (m);2,5;4;6\nx (s);1;2;3",
        "| x | 1 | 2 | 3 |\n|---|---|---|---|\n| y | 2.5 | 4 | 6 |",
        "1 2 3\n2.5 4 6",
        "y = 2.5, 4, 6\nx = 1, 2, 3",
        ">> x = [1 2 3]; % time\n>> y = [2.5 4 6];",
        "x <- c(1, 2, 3)\ny <- c(2.5, 4, 6)",
    ] {
        assert_eq!(read(text), "(1 5/2)(2 4)(3 6)", "{text:?}");
    }
    assert_refused("x = [1, 2, 3]\ny = [4, 5]", 2, "missing");
    assert_refused("[[1, 2],\n [3]]", 2, "missing");
    assert_refused("3×2 Matrix{Int64}:\n 1 2\n 3 4", 1, "missing");
}

#[test]
fn further_columns_are_read_beside_x_and_y() {
    let reader = TableReader::new().extra("slope", "d").weights("w");
    let columns = reader.read("d,t,w,h\n1,2,3,4").unwrap().into_columns();
    assert_eq!(columns.concat(), [2, 4, 3, 1].map(numtower::Number::from));
}
