using Microsoft.CodeAnalysis;

namespace MaxNorm.Generators.Diagnostics;

// Costs that compile and run, but cannot be what was meant.
internal static partial class Rules
{
    public static readonly DiagnosticDescriptor CastWraps = Warning(
        "MXN111",
        "Cast wraps around",
        "A value of {0} does not fit in {1}: {2} becomes {3}, which upsets the order of the costs; use a wider type or clamp it, or write unchecked if you mean it");

    public static readonly DiagnosticDescriptor UnsignedDifference = Warning(
        "MXN112",
        "Unsigned difference wraps around",
        "Nothing orders these two {0} values, and 100 - 101 gives {1}, so the faintest step looks like the largest; take the smaller from the larger");

    public static readonly DiagnosticDescriptor DivisionIsZero = Warning(
        "MXN113",
        "Integer division is zero",
        "Dividing {0} by {1} in integers {2}, so the cost loses this value; divide in floating point, or multiply first");

    public static readonly DiagnosticDescriptor SelfComparison = Warning(
        "MXN114",
        "Cell is compared with itself",
        "Both sides are the same value of the same cell, so this {0} and the cost ignores the data; read another cell on one side");

    public static readonly DiagnosticDescriptor OppositeName = Warning(
        "MXN115",
        "Parameter's name says the opposite",
        "'{0}' is true when the labels differ, whatever its name, so each cost goes to the other case; name it 'differ' and turn its tests round");

    public static readonly DiagnosticDescriptor AllFalse = Warning(
        "MXN116",
        "Answer is all false",
        "'{0}' has no seed and no unary term, and no entry is cheaper than (false, false), so it labels every cell false whatever the data; add a [Seed] or a [Unary] member");

    public static readonly DiagnosticDescriptor ClampIsConstant = Warning(
        "MXN117",
        "Clamp leaves one value",
        "'{0}' turns every value from {1} into {2}, so the cost loses it; Min sets an upper limit, and Max a lower one");

    public static readonly DiagnosticDescriptor FailsOnOrdinaryData = Warning(
        "MXN118",
        "Cost fails on ordinary data",
        "For cells with the values {0} and {1} this {2}, which makes Solve throw; take the absolute value, add to the divisor, or test for the case");

    public static readonly DiagnosticDescriptor CaretIsNoPower = Warning(
        "MXN119",
        "Caret is not a power",
        "'^' is exclusive or, so a difference of 0 gives 2 and one of 2 gives 0; multiply the value by itself");

    public static readonly DiagnosticDescriptor CastDropsFraction = Warning(
        "MXN120",
        "Cast drops a fraction",
        "A fraction of {0} is cut to 0 by the cast to {1}, so the cost loses it; scale it up first, or use a floating-point cost");

    public static readonly DiagnosticDescriptor MethodRepels = Warning(
        "MXN121",
        "Many labels need a cost that attracts",
        "'{0}' costs {1} for a different label and {2} for the same one, so it repels, which with many labels makes Solve throw; "
            + "make a different label cost no less, or for a pairwise term set Partition = true to get as many regions as it takes");

    public static readonly DiagnosticDescriptor NeverPrefersTrue = Suggestion(
        "MXN202",
        "Unary cost never prefers true",
        "'{0}' is never cheaper for true, and no seed or pair asks for true, so '{1}' labels every cell false; give false a cost too");
}
