using Microsoft.CodeAnalysis;

namespace MaxNorm.Generators.Diagnostics;

// Ill-formed declarations, for which nothing is generated.
internal static partial class Rules
{
    public static readonly DiagnosticDescriptor NotPartial = Error(
        "MXN001",
        "Type is not partial",
        "Add 'partial' to '{0}', so that the solver can be generated inside it");

    public static readonly DiagnosticDescriptor CannotHoldLabeler = Error(
        "MXN002",
        "Type cannot hold a labeler",
        "'{0}' cannot hold a labeler because {1}");

    public static readonly DiagnosticDescriptor MemberClash = Error(
        "MXN003",
        "Name clashes with a generated member",
        "'{0}' clashes with the generated member '{1}'; give it another name");

    public static readonly DiagnosticDescriptor OutsideLabeler = Error(
        "MXN004",
        "Attribute is outside a labeler",
        "[{0}] has no effect here; put it on a member of a type that has [GridLabeler]");

    public static readonly DiagnosticDescriptor ToolchainTooOld = Error(
        "MXN005",
        "Language version or framework is too old",
        "A labeler needs {0} or later; raise {1} in the project file");

    public static readonly DiagnosticDescriptor InvalidAttribute = Error(
        "MXN006",
        "Attribute is not valid",
        "[{0}] is not valid: {1}");

    public static readonly DiagnosticDescriptor NoTerms = Error(
        "MXN007",
        "Labeler has no terms",
        "'{0}' has no terms; add a [Unary] member, or a [Pairwise] member with a neighborhood or an offset");

    public static readonly DiagnosticDescriptor UnknownForm = Error(
        "MXN008",
        "Signature fits no form",
        "'{0}' fits no form of [{1}]; declare it as {2}");

    public static readonly DiagnosticDescriptor UnsupportedCostType = Error(
        "MXN009",
        "Cost type is not supported",
        "'{0}' cannot be a cost; use a built-in integer type of up to 64 bits, float or double");

    public static readonly DiagnosticDescriptor MixedCostTypes = Error(
        "MXN010",
        "Cost types are mixed",
        "'{0}' has costs of type {1}, but '{2}' has {3}; use one type for all terms");

    public static readonly DiagnosticDescriptor DuplicateMember = Error(
        "MXN011",
        "Two members give one term",
        "'{0}' already gives {1}; keep only one of the two");

    public static readonly DiagnosticDescriptor TableLength = Error(
        "MXN012",
        "Constant table has the wrong length",
        "A [{0}] table needs {1} entries, {2}, but this one has {3}");

    public static readonly DiagnosticDescriptor TableNotConstant = Error(
        "MXN013",
        "Constant table is not constant",
        "{0}; for costs that are computed, use a method");

    public static readonly DiagnosticDescriptor TableNaN = Error(
        "MXN014",
        "Constant table holds NaN",
        "NaN cannot be compared with other costs; to rule these labels out, use positive infinity");

    public static readonly DiagnosticDescriptor ZeroOffset = Error(
        "MXN015",
        "Offset is zero",
        "This offset joins a cell to itself; use [Unary] for the cost of one cell");

    public static readonly DiagnosticDescriptor RepeatedOffset = Error(
        "MXN016",
        "Offset is repeated",
        "The offset {0} already has its cost in '{1}'; remove one of the two");

    public static readonly DiagnosticDescriptor MirroredOffset = Error(
        "MXN017",
        "Offset is the mirror of another",
        "The offset {0} joins the same cells as {1}, and each edge counts once; remove it, or give the cost for {1}");

    public static readonly DiagnosticDescriptor OffsetPastLimit = Error(
        "MXN018",
        "Offset is past the limit",
        "The offset {0} is past the limit of {1}");

    public static readonly DiagnosticDescriptor OffsetWithoutCost = Error(
        "MXN019",
        "Offset has no cost",
        "No member gives the cost for {0}; add a [Pairwise] member, or choose a smaller neighborhood");

    public static readonly DiagnosticDescriptor MissingAxis = Error(
        "MXN020",
        "Topology lacks the axis",
        "{0} needs a third axis, but no offset steps along z; remove it, or use a 3D neighborhood");

    public static readonly DiagnosticDescriptor InvalidFixedSize = Error(
        "MXN021",
        "Fixed size is incomplete or not positive",
        "A fixed size needs a positive {0}; set it, or remove the size");

    public static readonly DiagnosticDescriptor FixedSizeTooLarge = Error(
        "MXN022",
        "Fixed size is too large for the stack",
        "A fixed size of {0} takes {1} KiB of stack, and the limit is {2} KiB; remove the size and solve with a workspace");

    public static readonly DiagnosticDescriptor NotGenerated = Error(
        "MXN023",
        "Solver was not generated",
        "No solver was generated for '{0}'; one source generator cannot see another's output, so write the labeler and its constants in your own files",
        WellKnownDiagnosticTags.CompilationEnd);

    public static readonly DiagnosticDescriptor MemberNotSeen = Error(
        "MXN024",
        "Member is hidden from the generator",
        "[{0}] on '{1}' comes from Razor or another source generator, so the solver of '{2}' lacks it; move it to a .cs file of your own",
        WellKnownDiagnosticTags.CompilationEnd);

    public static readonly DiagnosticDescriptor HiddenByOverload = Error(
        "MXN045",
        "Overload hides a marked member",
        "A call of '{0}' would reach another overload, and in a generic type generated code cannot get past that; give the marked method a name of its own");
}
