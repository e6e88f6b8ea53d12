using Microsoft.CodeAnalysis;

namespace MaxNorm.Generators.Diagnostics;

// Declarations that are legal, but almost surely wrong or slower than they need be.
internal static partial class Rules
{
    public static readonly DiagnosticDescriptor AlwaysNaN = Warning(
        "MXN101",
        "Entry is always NaN",
        "The cost for {0} is always NaN, which makes Solve throw; to rule these labels out, return positive infinity");

    public static readonly DiagnosticDescriptor AlwaysThrows = Warning(
        "MXN102",
        "Entry always throws",
        "'{0}' always throws for {1}, and the solver asks for every entry; return a high cost instead");

    public static readonly DiagnosticDescriptor MissingFromSwitch = Warning(
        "MXN103",
        "Entry is missing from a switch",
        "No arm matches {0}, and the solver asks for every entry; add an arm");

    public static readonly DiagnosticDescriptor FlatTable = Warning(
        "MXN104",
        "Table is flat",
        "'{0}' gives {1} for all labels, so it decides nothing; make the cost depend on the labels");

    public static readonly DiagnosticDescriptor InfiniteTable = Warning(
        "MXN105",
        "Table is infinite everywhere",
        "'{0}' is infinite for all labels, so it decides nothing; give some labels a finite cost");

    public static readonly DiagnosticDescriptor IgnoredLabel = Warning(
        "MXN106",
        "Label is ignored",
        "The cost does not depend on {0}; use it, or move a cost of one cell to a [Unary] member");

    public static readonly DiagnosticDescriptor NotRepeatable = Warning(
        "MXN107",
        "Cost is not repeatable",
        "'{0}' differs from call to call, and the solver may ask for an entry several times; compute the values before solving");

    public static readonly DiagnosticDescriptor WritesState = Warning(
        "MXN108",
        "Cost writes state",
        "This changes '{0}', and the solver calls '{1}' any number of times in any order; move the change out of it");

    public static readonly DiagnosticDescriptor Allocates = Warning(
        "MXN109",
        "Cost allocates",
        "{0} allocates on the heap, and '{1}' runs for every term of the grid; use a span or a value type, or compute it before solving");

    public static readonly DiagnosticDescriptor UnusedPairwise = Warning(
        "MXN110",
        "Pairwise member covers no offset",
        "'{0}' is never called, because the neighborhood has no offset left for a plain [Pairwise]; give it an offset, or remove it");

    public static readonly DiagnosticDescriptor CouldBeSymmetric = Suggestion(
        "MXN201",
        "Symmetric cost can take the faster form",
        "'{0}' depends only on whether the labels differ; the form (Cell p, Cell q, bool differ) solves faster");
}
