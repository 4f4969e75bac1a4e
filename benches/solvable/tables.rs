//! Tables 1 and 2 of Rákóczi's thesis: a Sylow 2-subgroup, here and in GAP.

use crate::{CONTEXT, best_time, groups::thesis};
use permgrp::{Group, Result};
use std::io::Write;
use std::process::{Command, Stdio};

/// The seconds after which GAP is stopped on one row.
const GAP_SECONDS: &str = "20";

/// GAP's way in the thesis: a stabiliser chain, a pc group, and a special pcgs, from which the
/// subgroup is read. It prints the milliseconds of each stage, and then the subgroup's order. The
/// first, silent run loads library code.
const GAP_PROGRAM: &str = r#"
Stages := function(gens, show)
  local G, iso, P, last, lap;
  last := NanosecondsSinceEpoch();
  lap := function()
    show(QuoInt(NanosecondsSinceEpoch() - last, 10^6), " \c");
    last := NanosecondsSinceEpoch();
  end;
  G := Group(gens); Size(G); lap();
  iso := IsomorphismPcGroup(G); lap();
  SpecialPcgs(Range(iso)); P := PreImage(iso, SylowSubgroup(Range(iso), 2)); lap();
  show(Size(P), "\n");
end;;
SetPrintFormattingStatus("*stdout*", false);;
Stages([(1,2,3,4), (1,2)], Ignore);;
Stages(List(images, g -> PermList(g + 1)), Print);;
QUIT;
"#;

/// The words that GAP prints before it ends or is stopped; `None` if it cannot be run.
fn gap(group: &Group) -> Option<Vec<String>> {
    let mut command = Command::new("timeout");
    command.args([GAP_SECONDS, "gap", "-q", "-A", "--quitonbreak", "-m", "512m"]);
    let mut child =
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::null()).spawn().ok()?;
    let written = write!(child.stdin.take()?, "images := {:?};;{GAP_PROGRAM}", group.generators());
    let output = child.wait_with_output().ok()?;
    // 124 is the status with which `timeout` reports that the time ran out.
    (written.is_ok() && matches!(output.status.code(), Some(0 | 124)))
        .then(|| String::from_utf8_lossy(&output.stdout).split_whitespace().map(String::from).collect())
}

fn row(name: &str, group: &Group) -> Result<()> {
    let (forest, _) = best_time(group, 3, |group| group.is_solvable(CONTEXT))?;
    let (total, sylow) = best_time(group, 3, |group| group.hall_subgroup(CONTEXT, &[2]))?;
    let length = group.polycyclic_sequence(CONTEXT)?.len();
    print!("| {name} | {} | {length} | {:.2} | {:.2} |", group.degree(), 1e3 * forest, 1e3 * total);
    let Some(words) = gap(group) else {
        println!(" GAP was not run | | | |");
        return Ok(());
    };
    (0..3).for_each(|stage| print!(" {} |", words.get(stage).map_or("stopped", String::as_str)));
    match words.get(3) {
        Some(order) => {
            assert_eq!(*order, sylow.order(CONTEXT)?.to_string(), "GAP finds another order");
            println!(" {} |", words[..3].iter().filter_map(|word| word.parse::<u64>().ok()).sum::<u64>());
        }
        None => println!(" > {GAP_SECONDS} s |"),
    }
    Ok(())
}

/// Prints the rows that are `wanted`: each group G on generators that follow its structure, then
/// each subgroup H on four random elements.
pub fn run(wanted: impl Fn(&str) -> bool) -> Result<()> {
    let groups = thesis()?;
    let all = ["G", "H"].into_iter().flat_map(|letter| (0..groups.len()).map(move |i| (letter, i)));
    let named = all.map(|(letter, i)| (format!("{letter}{}", i + 1), &groups[i]));
    for (line, (name, (group, length))) in named.filter(|(name, _)| wanted(name)).enumerate() {
        if line == 0 {
            println!(
                "| group | degree | length | forest, ms | total, ms | GAP: chain | pc group | special pcgs | total, ms |"
            );
            println!("|---|---|---|---|---|---|---|---|---|");
        }
        assert_eq!(group.polycyclic_sequence(CONTEXT)?.len(), *length, "the thesis gives another length");
        if name.starts_with('G') {
            row(&name, group)?;
        } else {
            row(&name, &Group::new(CONTEXT, group.degree(), &group.random_elements(CONTEXT, 4)?)?)?;
        }
    }
    Ok(())
}
