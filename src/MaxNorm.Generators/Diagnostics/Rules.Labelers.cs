using Microsoft.CodeAnalysis;

namespace MaxNorm.Generators.Diagnostics;

// Slips in seeds, masks and indices, and in how members combine. Where the code could be meant, a warning is only a suggestion.
internal static partial class Rules
{
    public static readonly DiagnosticDescriptor AllSeeded = Warning(
        "MXN122",
        "Every cell is seeded",
        "'{0}' is never null, so every cell keeps its seed and the costs decide nothing; return null for a cell without a marker");

    public static readonly DiagnosticDescriptor OneLabel = Warning(
        "MXN123",
        "Seeds give one label",
        "'{0}' can give only {1}, and nothing asks for another label, so all cells come out alike; seed the background too");

    public static readonly DiagnosticDescriptor SettledTest = Warning(
        "MXN124",
        "Test in a seed or mask is settled",
        "This test is always {0}, since {1}");

    public static readonly DiagnosticDescriptor MaskKeepsTheWrongCells = Warning(
        "MXN125",
        "Mask keeps only cells without data",
        "This keeps only the cells whose value is {0}{1}; a mask is true for the cells to solve, so turn the test round");

    public static readonly DiagnosticDescriptor DearEdges = Warning(
        "MXN126",
        "Cut grows dearer with contrast",
        "'{0}' costs more the more two cells differ, so outlines avoid the edges; {1}");

    public static readonly DiagnosticDescriptor CutTurnsNegative = Warning(
        "MXN127",
        "Cut turns negative",
        "On data that their type allows, a cut of '{0}' costs {1}, which is less than no cut and {2}; "
            + "subtract from a number above the largest contrast");

    public static readonly DiagnosticDescriptor Outranked = Warning(
        "MXN128",
        "Member is outranked",
        "'{0}' costs {1}, and {2} outranks it with {3}, so it hardly decides anything; "
            + "costs are compared and never added, so put them on one scale");

    public static readonly DiagnosticDescriptor TwoOrders = Warning(
        "MXN129",
        "Array is read in two orders",
        "'{0}' is read as {1} here, and {2} as {3}; use one order");

    public static readonly DiagnosticDescriptor IndicesDisagree = Warning(
        "MXN130",
        "Indices disagree",
        "{0}");

    public static readonly DiagnosticDescriptor OnlyRepels = Suggestion(
        "MXN204",
        "Cut only repels",
        "'{0}' costs less for different labels than for equal ones, so {1}; for regions, make the cut the dearer of the two");

    public static readonly DiagnosticDescriptor SignedDifference = Suggestion(
        "MXN205",
        "Cut depends on its direction",
        "'{0}' changes when its cells are exchanged, so it finds edges that face one way and avoids the others; "
            + "take the absolute difference");

    public static readonly DiagnosticDescriptor AxesDoNotFit = Suggestion(
        "MXN206",
        "Axes do not fit the grid",
        "{0}");

    public static readonly DiagnosticDescriptor LikelyIsDear = Suggestion(
        "MXN207",
        "Likely label is the dear one",
        "'{0}' makes {1} as '{2}' rises, and the solver avoids what is dear; let the other labels cost the probability");

    public static readonly DiagnosticDescriptor SizeOrder = Suggestion(
        "MXN208",
        "Size has its lengths in the wrong order",
        "GridSize takes the width first, then the height and the depth, but {0}; reorder the lengths");
}
