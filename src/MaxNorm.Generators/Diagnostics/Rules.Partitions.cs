using Microsoft.CodeAnalysis;

namespace MaxNorm.Generators.Diagnostics;

// Declarations that are unfit for a partition, for which nothing is generated.
internal static partial class Rules
{
    public static readonly DiagnosticDescriptor PartitionNeedsSymmetry = Error(
        "MXN048",
        "A partition needs symmetric costs",
        "'{0}' can depend on which label is which, but a partition has a cost only for whether two cells share a region; "
            + "write 'T M(Cell p, Cell q, bool differ)' or a table '[same, differ, differ, same]'");

    public static readonly DiagnosticDescriptor PartitionWithUnary = Error(
        "MXN049",
        "A partition takes no unary term",
        "'{0}' gives a cost for a cell's label, but a partition numbers its regions itself; "
            + "remove it, and use a [Seed] to fix a cell's region or a [Mask] to leave it out");

    public static readonly DiagnosticDescriptor PartitionSeedType = Error(
        "MXN050",
        "A partition's seeds must be int",
        "'{0}' returns '{1}', but a partition's labels are int; return 'int?', with numbers from 1");

    public static readonly DiagnosticDescriptor PartitionWithEvenTies = Error(
        "MXN051",
        "A partition takes no even ties",
        "Even ties share flat ground among seeds, but a partition needs none, and takes ties in term order; remove EvenTies");

    public static readonly DiagnosticDescriptor PartitionWithFixedSize = Error(
        "MXN052",
        "A partition takes no fixed size",
        "A partition cannot solve on the stack; remove the size, and use a workspace to solve without allocating");

    public static readonly DiagnosticDescriptor PartitionWithoutTerms = Error(
        "MXN053",
        "Partition has no terms",
        "'{0}' has no pairwise terms, so every cell would be a region of its own; "
            + "add a [Pairwise] member with a neighborhood or an offset");
}
