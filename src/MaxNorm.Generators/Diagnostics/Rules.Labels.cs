using Microsoft.CodeAnalysis;

namespace MaxNorm.Generators.Diagnostics;

// Declarations that are unfit for many labels, for which nothing is generated.
internal static partial class Rules
{
    public static readonly DiagnosticDescriptor UnsupportedLabelType = Error(
        "MXN040",
        "Type cannot be a label",
        "'{0}' has labels of type '{1}'; use an integer type of up to 32 bits or an enum of one, or for two labels a 'bool?' seed and a 'UnaryTable'");

    public static readonly DiagnosticDescriptor MixedLabelTypes = Error(
        "MXN041",
        "Members disagree on the label type",
        "'{0}' has labels of type '{1}', but '{2}' has '{3}'; make the seed return '{3}?' and the unary cost 'Preference<{3}, T>'");

    public static readonly DiagnosticDescriptor NotSymmetric = Error(
        "MXN042",
        "Many labels need a symmetric cost",
        "'{0}' can depend on which label is which, but labels of type '{1}' have a cost only for whether they differ; "
            + "write 'T M(Cell p, Cell q, bool differ)' or a table '[same, differ, differ, same]'");

    public static readonly DiagnosticDescriptor TableRepels = Error(
        "MXN043",
        "Many labels need a table that attracts",
        "'{0}' costs {1} for equal labels and {2} for different ones, so it repels, which with labels of type '{3}' is graph colouring; "
            + "make different labels cost no less, or set Partition = true to get as many regions as it takes");

    public static readonly DiagnosticDescriptor FixedSizeWithManyLabels = Error(
        "MXN044",
        "Many labels take no fixed size",
        "A labeler with many labels cannot solve on the stack; remove the size, and use a workspace to solve without allocating");
}
