//! The examples, each with a line on what to watch for.

use super::study::Topic;
use crate::method::{Options, StartBasis, Startup, method_by_id};

pub struct Example {
    pub group: &'static str,
    pub title: &'static str,
    pub watch: &'static str,
    pub text: &'static str,
    /// The analysis that it opens on.
    pub topic: Option<Topic>,
    /// The number that the analysis looks at first, where that is not the first.
    pub selected: Option<usize>,
    method: &'static str,
    adjust: fn(&mut Options),
}

impl Example {
    const fn new(
        group: &'static str,
        title: &'static str,
        method: &'static str,
        watch: &'static str,
        text: &'static str,
    ) -> Self {
        Self { group, title, watch, text, method, topic: None, selected: None, adjust: |_| {} }
    }

    const fn with(self, adjust: fn(&mut Options)) -> Self {
        Self { adjust, ..self }
    }

    const fn on(self, topic: Topic) -> Self {
        Self { topic: Some(topic), ..self }
    }

    const fn at(self, selected: usize) -> Self {
        Self { selected: Some(selected), ..self }
    }

    pub fn options(&self) -> Options {
        let mut options = Options::default();
        options.method = method_by_id(self.method).unwrap_or(options.method);
        (self.adjust)(&mut options);
        options
    }
}

fn start_from(options: &mut Options, basic: &str, at_upper: &[&str]) {
    options.basis = StartBasis::Named(vec![basic.into()]);
    options.at_upper = at_upper.iter().map(|&name| name.into()).collect();
}

const FIRST: &str = "First steps";
const DUAL: &str = "Dual simplex";
const PAPERS: &str = "Methods from the papers";
const SPECIAL: &str = "Special cases";
const MORE: &str = "More methods";
const BEYOND: &str = "Duality, what-if and integers";
const WYNDOR: &str =
    "max z = 3x1 + 5x2\nsubject to\n  x1 <= 4\n  2x2 <= 12\n  3x1 + 2x2 <= 18\n  x1, x2 >= 0\n";
const DIET: &str = "min z = 20x1 + 10x2\nsubject to\n  5x1 + x2 >= 6\n  2x1 + 2x2 >= 8\n  x1, x2 >= 0\n";
const NEITHER: &str =
    "max z = -2x1 + 3x2\nsubject to\n  -x1 + x2 <= -1\n  -x1 - 2x2 <= -2\n  x2 <= 1\n  x1, x2 >= 0\n";

pub static EXAMPLES: &[Example] = &[
    Example::new(
        FIRST,
        "Two products",
        "primal",
        "Two pivots, from the origin along two edges to the best corner.", WYNDOR,
    ),
    Example::new(
        FIRST,
        "Two phases",
        "primal",
        "The origin is outside the region, so phase one must first walk into it.",
        "min z = 3x1 + 2x2\nsubject to\n  x1 + 2x2 >= 6\n  3x1 + x2 >= 8\n  x1 + x2 <= 7\n  x1, x2 >= 0\n",
    ),
    Example::new(
        FIRST,
        "Big-M",
        "primal",
        "M stays a symbol, and leaves the objective row as the artificial variables do.",
        "min z = 4x1 + x2\nsubject to\n  3x1 + x2 = 3\n  4x1 + 3x2 >= 6\n  x1 + 2x2 <= 4\n  x1, x2 >= 0\n",
    )
    .with(|options| options.startup = Startup::BigM),
    Example::new(
        FIRST,
        "Bounded variables",
        "primal",
        "x2 reaches its own upper bound before any row stops it, so it swaps without a pivot.",
        "max z = 2x1 + 3x2\nsubject to\n  x1 + 2x2 <= 8\n  2x1 + x2 <= 10\n  0 <= x1 <= 5\n  0 <= x2 <= 3\n",
    ),
    Example::new(
        FIRST,
        "A free variable",
        "primal",
        "x1 may be negative, so the region reaches left of the axis.",
        "min z = 2x1 + x2\nsubject to\n  -x1 + x2 <= 4\n  x1 + 2x2 >= -1\n  3x1 + x2 <= 8\n  x1 free, x2 >= 0\n",
    ),
    Example::new(
        DUAL,
        "Bricker’s first problem",
        "dual",
        "At the first tableau, click each entry under x1, x2 and x3 in the second constraint’s row, and compare (Bricker, 1998).",
        "min z = 2x1 + 3x2 + 4x3\nsubject to\n  x1 + 2x2 + x3 >= 3\n  2x1 - x2 + 3x3 >= 4\n  x1, x2, x3 >= 0\n",
    ),
    Example::new(
        DUAL,
        "Bricker’s second problem",
        "dual",
        "The second ratio test ties, and the two choices give two different optima (Bricker, 1998).",
        "min z = 2x1 + 3x2 + 5x3 + 6x4\nsubject to\n  x1 + 2x2 + 3x3 + x4 >= 2\n  -2x1 + x2 - x3 + 3x4 <= -3\n  x1, x2, x3, x4 >= 0\n",
    ),
    Example::new(
        DUAL,
        "Bricker’s third problem",
        "dual",
        "The path stays outside the region until its very last point (Bricker, 1998).", DIET,
    ),
    Example::new(
        DUAL,
        "The bounding row",
        "dual",
        "With no dual feasible start, the method goes out to a far line and works its way back.",
        "max z = 2x1 + 3x2\nsubject to\n  x1 + 3x2 <= 15\n  2x1 + x2 <= 10\n  x1 + x2 >= 2\n  x1, x2 >= 0\n",
    ),
    Example::new(
        PAPERS,
        "Across the box",
        "bound-swap",
        "The cheap variable swaps to its upper bound, so the point crosses the box in a single pivot.",
        "min z = x1 + 3x2\nsubject to\n  2x1 + 3x2 >= 14\n  x1 + 3x2 >= 6\n  0 <= x1 <= 4\n  0 <= x2 <= 4\n",
    ),
    Example::new(
        PAPERS,
        "Maros’s first example",
        "bound-swap",
        "Four swaps and one pivot lift the objective from 1 to 21, where the ordinary test gains nothing (Maros, 2001).",
        "min z = -x1 + 2x2 + 5x3 - 6x4 - 2x5 + 4x9 + 10x10 + 9\nsubject to\n  2x1 - 2x2 + x3 + 3x4 - 4x5 - x6 + x7 - 2x8 - x9 - 2x10 + x11 = -12\n  x10, x11 >= 0\nbounds\n  x1 = 0\n  0 <= x2 <= 1\n  0 <= x3 <= 1\n  0 <= x4 <= 1\n  0 <= x5 <= 1\n  0 <= x6 <= 1\n  0 <= x7 <= 2\n  0 <= x8 <= 1\n  0 <= x9 <= 5\n",
    )
    .with(|options| start_from(options, "x11", &["x4", "x5", "x7", "x8"])),
    Example::new(
        PAPERS,
        "Maros’s second example",
        "bound-swap",
        "The leaving variable is above its upper bound, and the last breakpoint has no bound to swap to (Maros, 2001).",
        "min z = 2x1 + 3x2 - 2x4 + 9x6 + 10\nsubject to\n  -2x1 + 3x2 - 2x3 - x4 + x5 + 3x6 + x7 = 10\n  x6 >= 0\nbounds\n  0 <= x1 <= 5\n  0 <= x2 <= 1\n  0 <= x3 <= 1\n  0 <= x4 <= 2\n  0 <= x5 <= 2\n  0 <= x7 <= 2\n",
    )
    .with(|options| start_from(options, "x7", &["x3", "x4"])),
    Example::new(
        PAPERS,
        "Two paths",
        "primal-dual",
        "One point walks the boundary and one the far line, and each tells the other where to go (Chen, Pardalos and Saunders, 1993).",
        "max z = 4x1 + 3x2\nsubject to\n  x1 - x2 <= 4\n  2x1 + x2 <= 14\n  x1 + 2x2 <= 16\n  x1, x2 >= 0\n",
    ),
    Example::new(
        PAPERS,
        "In and out",
        "primal-dual-adjacent",
        "The point hops out of the region and back in, skipping corners that primal simplex visits.",
        "max z = 3x1 + 4x2\nsubject to\n  -x1 + x2 <= 3\n  x2 <= 5\n  x1 + x2 <= 10\n  2x1 + x2 <= 17\n  x1, x2 >= 0\n",
    ),
    Example::new(
        PAPERS,
        "Waiting rows",
        "obtuse-angle",
        "Two rows face away from the objective and wait. One of them turns out to matter (Gu et al., 2018).",
        "max z = x1 + 5x2\nsubject to\n  x1 + 3x2 <= 21\n  x1 - x2 <= 9\n  2x1 + x2 >= 12\n  x1, x2 >= 0\n",
    ),
    Example::new(
        PAPERS,
        "Falling α",
        "composite",
        "Each pivot improves the objective and also goes to the lowest point of a polygon (Dantzig, 1954).",
        "max z = 3x1 + x2\nsubject to\n  x1 + 2x2 >= 8\n  2x1 + x2 >= 7\n  x1 + x2 <= 6\n  x1, x2 >= 0\n",
    ),
    Example::new(
        SPECIAL,
        "Degenerate",
        "primal",
        "Three lines meet at one corner: the ratio test ties, and the next pivot goes nowhere.",
        "max z = 3x1 + 2x2\nsubject to\n  2x1 - x2 <= 8\n  x1 <= 4\n  x1 + 2x2 <= 10\n  x1, x2 >= 0\n",
    ),
    Example::new(
        SPECIAL,
        "Cycling",
        "primal",
        "Six degenerate pivots lead back to the first basis, and Bland’s rule finds the way out (Beale, 1955).",
        "min z = -3/4 x1 + 150x2 - 1/50 x3 + 6x4\nsubject to\n  1/4 x1 - 60x2 - 1/25 x3 + 9x4 <= 0\n  1/2 x1 - 90x2 - 1/50 x3 + 3x4 <= 0\n  x3 <= 1\n  x1, x2, x3, x4 >= 0\n",
    ),
    Example::new(
        SPECIAL,
        "Many optima",
        "primal",
        "The objective is parallel to an edge, so a nonbasic variable ends with a reduced cost of 0.",
        "max z = 2x1 + 4x2\nsubject to\n  x1 + 2x2 <= 10\n  x1 + x2 <= 7\n  x1, x2 >= 0\n",
    ),
    Example::new(
        SPECIAL,
        "Unbounded",
        "primal",
        "A column with no positive entry: the edge it follows never ends.",
        "max z = 2x1 + x2\nsubject to\n  x1 - x2 <= 2\n  -2x1 + x2 <= 3\n  x1, x2 >= 0\n",
    ),
    Example::new(
        SPECIAL,
        "Infeasible",
        "primal",
        "Phase one stops above zero, and its last row shows which constraints clash.",
        "max z = x1 + 2x2\nsubject to\n  x1 + x2 <= 3\n  2x1 + 3x2 >= 12\n  x1, x2 >= 0\n",
    ),
    Example::new(
        SPECIAL,
        "A redundant row",
        "primal",
        "The third equation is the sum of the other two, so its artificial variable cannot be driven out.",
        "max z = x1 + 2x2 + x3 + x4\nsubject to\n  x1 + x2 + x3 = 6\n  -x1 + x2 + x4 = 2\n  2x2 + x3 + x4 = 8\n  x1, x2, x3, x4 >= 0\n",
    ),
    Example::new(
        SPECIAL,
        "Klee–Minty cube",
        "primal",
        "The largest-coefficient rule visits all eight corners. Greatest improvement needs one pivot (Klee and Minty, 1972).",
        "max z = 4x1 + 2x2 + x3\nsubject to\n  x1 <= 5\n  4x1 + x2 <= 25\n  8x1 + 4x2 + x3 <= 125\n  x1, x2, x3 >= 0\n",
    ),
Example::new(SPECIAL, "An endless solid", "dual", "Three variables, and a region that goes on for ever. Drag to turn it.", "min z = 3x1 + 2x2 + 4x3\nsubject to\n  x1 + x2 + x3 >= 4\n  2x1 + x3 >= 3\n  x1, x2, x3 >= 0\n"),
Example::new(MORE, "Raising the prices", "restricted-primal", "Only columns that cost nothing may enter (Dantzig, Ford and Fulkerson, 1956).", DIET),
Example::new(MORE, "Lowering μ", "self-dual", "The start is feasible in neither sense, and primal and dual pivots take turns.", NEITHER),
Example::new(MORE, "Lowest index first", "criss-cross", "With no ratio test, the point jumps in and out of the region (Terlaky, 1985).", NEITHER),
Example::new(BEYOND, "Writing the dual", "primal", "Three rules, then complementary slackness.", WYNDOR).on(Topic::Dual),
Example::new(BEYOND, "In lockstep", "dual", "Dual simplex on the primal is primal simplex on the dual (Bricker, 1998).", DIET).on(Topic::Lockstep),
Example::new(BEYOND, "Every basis", "dual", "Six bases, of which one is feasible in both senses.", DIET).on(Topic::Bases),
Example::new(BEYOND, "Shadow prices", "primal", "Drag a constraint, and see how far its price holds.", WYNDOR).on(Topic::WhatIf).at(2),
Example::new(BEYOND, "The value function", "primal", "The optimum is a broken line, with a pivot at each break.", WYNDOR).on(Topic::Parametric).at(2),
Example::new(BEYOND, "Branching", "primal", "Rounding the relaxation misses the best whole point.", "max z = 8x1 + 5x2\nsubject to\n  x1 + x2 <= 6\n  9x1 + 5x2 <= 45\n  x1, x2 >= 0\n  x1, x2 integer\n").on(Topic::Branch),
Example::new(BEYOND, "Cutting planes", "primal", "Two cuts bring a corner to a whole point (Gomory, 1958).", "max z = 7x1 + 10x2\nsubject to\n  -x1 + 3x2 <= 6\n  7x1 + x2 <= 35\n  x1, x2 >= 0\n  x1, x2 integer\n").on(Topic::Cuts),
Example::new(BEYOND, "A race", "primal", "Four methods, and their paths to the same corner.", WYNDOR).on(Topic::Race),
];
