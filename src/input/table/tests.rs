use super::*;

fn outcome(layout: &Layout, text: &str) -> String {
    match layout.read(text, Decimals::AsTyped, &mut Vec::new()) {
        Ok(data) => data.x.iter().zip(&data.y).map(|(x, y)| format!("({x} {y})")).collect(),
        Err(cause) => cause,
    }
}

fn read(text: &str) -> String {
    outcome(&Layout::default(), text)
}

fn named<'a>(x: &'a str, y: &'a str) -> Layout<'a> {
    Layout { x: Some(x), y: Some(y), ..Default::default() }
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
    for text in
        ["1\t1,234\n2\t950\n", "1;1.234\n2;950\n", "1.125;2,5\n2.250;3,5\n", "1,\"1,234\"\n2,2.5\n"]
    {
        assert!(read(text).contains("--decimal-mark"), "{text}");
    }
    assert_eq!(read("1,1.250\n"), "(1 5/4)");
    assert_eq!(read("1;1,250\n"), "(1 5/4)");
    assert_eq!(read("1\t1,250\n2\t0,5\n"), "(1 5/4)(2 1/2)");
    assert_eq!(read("1\t1,250\n2\t1,000.5\n"), "(1 1250)(2 2001/2)");
    assert!(read("1;2,5\n2;3.5\n").starts_with("line 2"));
    let given =
        |mark| outcome(&Layout { decimal_mark: Some(mark), ..Default::default() }, "1\t1,250\n");
    assert_eq!([given(Mark::Point), given(Mark::Comma)], ["(1 1250)", "(1 5/4)"]);
}

#[test]
fn columns_are_chosen_by_heading_or_number() {
    let text = "Day,Time,Height\n3-May,1,5\n4-May,2,7\n";
    assert!(read(text).contains("--x and --y: line 2 has columns 1 (Day), 2 (Time), 3 (Height)"));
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
    assert_eq!(outcome(&Layout { skip: 1, ..Default::default() }, "Run 3\n1 2\n"), "(1 2)");
}

#[test]
fn a_table_without_points_says_so() {
    assert!(read("").contains("empty") && read("\n \n").contains("empty"));
    assert!(read("x,y\n").contains("no row has two numbers"));
    assert!(read("x,y\n1,$2\n").contains("line 2 has `1`, `$2`"));
}

#[test]
fn a_table_that_is_too_long_or_too_wide_is_refused_before_it_is_read() {
    assert!(read(&"?\n".repeat(4_000_001)).contains("limit of 4000000 rows"));
    assert!(read(&format!("1,2\n{}", "1,".repeat(1 << 20))).starts_with("line 2: it is over"));
}
