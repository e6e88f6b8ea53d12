namespace MaxNorm.Generators.Tests.Hosts;

/// <summary>The costs that compiled test labelers give, and the answer that a <c>Four</c> labeler must then find.</summary>
internal static class Known
{
    /// <summary>Members that give all the known costs, and need no using directive.</summary>
    public const string Members = $$"""
        [global::MaxNorm.Seed] bool? Sure(global::MaxNorm.Cell p) => {{Name}}.Seed(p);
        [global::MaxNorm.Mask] static bool Inside(global::MaxNorm.Cell p) => {{Name}}.Inside(p);
        [global::MaxNorm.Unary] int Data(global::MaxNorm.Cell p, bool label) => {{Name}}.Unary(p, label);
        [global::MaxNorm.Pairwise] int Edge(global::MaxNorm.Cell p, global::MaxNorm.Cell q, bool a, bool b) => {{Name}}.Pair(p, q, a, b);
        """;

    /// <summary>With a fixed size, so that every kind of generated member is there.</summary>
    public const string Attribute = "[global::MaxNorm.GridLabeler(global::MaxNorm.Neighborhood.Four, Width = 7, Height = 5)]";

    public const string Name = "global::MaxNorm.Generators.Tests.Hosts.Known";

    public static GridSize Size => new(7, 5);

    public static bool? Seed(Cell p) => p.Index == 9 ? true : null;

    public static bool Inside(Cell p) => p.Index != 17;

    // These reach both ends of the type, which overflows any careless arithmetic in a checked build.
    public static int Unary(Cell p, bool label) => int.MinValue + RandomCosts.Below(int.MaxValue, p.Index, label ? 1 : 0);

    public static int Pair(Cell p, Cell q, bool a, bool b) => int.MaxValue - RandomCosts.Below(int.MaxValue, p.Index, q.Index, (a ? 2 : 0) + (b ? 1 : 0));

    public static int Cut(Cell p, Cell q, bool differ) => Pair(p, q, false, differ);

    /// <summary>Rewrites a pairwise member of the known costs to the <c>differ</c> form.</summary>
    public static string MadeSymmetric(string source) => source
        .Replace("bool a, bool b", "bool differ", StringComparison.Ordinal)
        .Replace("bool a, in bool b", "in bool differ", StringComparison.Ordinal)
        .Replace("Pair(p, q, a, b)", "Cut(p, q, differ)", StringComparison.Ordinal);

    /// <summary>A workspace with several threads, and tiles small enough for them to share.</summary>
    public static GridWorkspace Shared() => TinyTiles.Workspace(Size, threads: 3, new Random(2));

    public static void AssertSolvedBy(bool isSymmetric, Func<bool[], LabelingResult<int>> solve)
    {
        var costs = new GridCosts<int>(isSymmetric ? (p, q, a, b) => Cut(p, q, a != b) : Pair) { Unary = Unary, Seed = Seed, Inside = Inside };
        Answer<int>.ByAspvall(GridTerms.List(Size, Axes.None, costs, Step.Of(Neighborhood.Four).Select(step => (step, costs.Pair)))).AssertGivenBy(solve);
    }

    /// <summary>The source of a harness that checks each way of solving on labelers that these expressions make.</summary>
    public static string Harness(params string[] labelers) => Harness(isSymmetric: false, labelers);

    public static string Harness(bool isSymmetric, params string[] labelers) => $$"""
        /// <summary>Runs the labelers.</summary>
        public static class Harness
        {
            /// <summary>Checks each against the known answer.</summary>
            public static void Run()
            {
                const bool Symmetric = {{(isSymmetric ? "true" : "false")}};
                using global::MaxNorm.GridWorkspace shared = {{Name}}.Shared();
                {{string.Concat(labelers.Select(labeler => $"""
                    {Name}.AssertSolvedBy(Symmetric, labels => {labeler}.Solve({Name}.Size, labels));
                    {Name}.AssertSolvedBy(Symmetric, labels => {labeler}.Solve(labels));
                    {Name}.AssertSolvedBy(Symmetric, labels => {labeler}.Solve(shared, labels));
                    {Name}.AssertSolvedBy(Symmetric, labels => {labeler}.Solve(shared, labels, new global::MaxNorm.GridBox(1, 1, 2, 2)));
                    {Name}.AssertSolvedBy(Symmetric, labels => global::MaxNorm.IncrementalSolver.Solve({labeler}.ToProblem({Name}.Size), labels));
                    """))}}
            }
        }
        """;
}
