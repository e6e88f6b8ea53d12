using Microsoft.CodeAnalysis;

namespace MaxNorm.Generators.Diagnostics;

// Where even ties cannot be had, and where they would help.
internal static partial class Rules
{
    public static readonly DiagnosticDescriptor EvenTiesNeedSymmetry = Error(
        "MXN046",
        "Even ties need symmetric costs",
        "'{0}' can depend on which label is which, but even ties need one cost for breaking each term; "
            + "write 'T M(Cell p, Cell q, bool differ)' or a table '[same, differ, differ, same]', or remove EvenTies");

    public static readonly DiagnosticDescriptor EvenTiesWithFixedSize = Error(
        "MXN047",
        "Even ties take no fixed size",
        "Even ties need more memory than a solve on the stack has; remove the size, and use a workspace to solve without allocating");

    public static readonly DiagnosticDescriptor TiesAreCommon = Suggestion(
        "MXN203",
        "Even ties would share flat ground",
        "The costs of '{0}' have few values, so on flat ground the first seed takes nearly everything; "
            + "set EvenTies = true to share it fairly, or false to keep term order");
}
