//! Curves on logarithmic axes, as SVG.

const COLOURS: [&str; 5] = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#555555"];

pub fn log_log(x_title: &str, y_title: &str, curves: &[(&str, Vec<(f64, f64)>)]) -> String {
    let decades = |pick: fn(&(f64, f64)) -> f64| {
        let logs = curves.iter().flat_map(|curve| &curve.1).map(|point| pick(point).log10());
        (logs.clone().fold(f64::MAX, f64::min).floor(), (logs.fold(f64::MIN, f64::max) - 0.01).ceil())
    };
    let ((left, right), (bottom, top)) = (decades(|point| point.0), decades(|point| point.1));
    let x = |log: f64| 70.0 + 540.0 * (log - left) / (right - left);
    let y = |log: f64| 370.0 - 350.0 * (log - bottom) / (top - bottom);
    let text = |x: f64, y: f64, style: &str, words: &str| {
        format!("<text x='{x:.0}' y='{y:.0}' {style}>{words}</text>\n")
    };
    let power = |decade: i32| format!("10<tspan dy='-6' font-size='10'>{decade}</tspan>");
    let mut svg = String::from(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 640 420' font-family='sans-serif' font-size='13'>\n",
    );
    svg += "<rect width='640' height='420' fill='white'/>\n";
    for decade in left as i32..=right as i32 {
        svg += &format!("<path d='M{:.0} 20V370' stroke='#ddd'/>\n", x(decade.into()));
        svg += &text(x(decade.into()) - 10.0, 390.0, "", &power(decade));
    }
    for decade in bottom as i32..=top as i32 {
        svg += &format!("<path d='M70 {:.0}H610' stroke='#ddd'/>\n", y(decade.into()));
        svg += &text(36.0, y(decade.into()) + 4.0, "", &power(decade));
    }
    svg += &text(340.0, 412.0, "text-anchor='middle'", x_title);
    svg += &text(-195.0, 20.0, "text-anchor='middle' transform='rotate(-90)'", y_title);
    for (i, ((name, points), colour)) in curves.iter().zip(COLOURS.iter().cycle()).enumerate() {
        let path: Vec<String> =
            points.iter().map(|p| format!("{:.1},{:.1}", x(p.0.log10()), y(p.1.log10()))).collect();
        svg += &format!(
            "<polyline points='{}' fill='none' stroke='{colour}' stroke-width='2'/>\n",
            path.join(" ")
        );
        svg += &text(82.0, 40.0 + 18.0 * i as f64, &format!("fill='{colour}'"), name);
    }
    svg + "</svg>\n"
}
