using System.Collections.Immutable;

namespace MaxNorm.Generators.Diagnostics;

/// <summary>What a diagnostic hands to its code fix, as diagnostic properties.</summary>
internal static class FixData
{
    /// <summary>The keyword of the labeler's cost type.</summary>
    public const string CostType = nameof(CostType);

    /// <summary>The attribute of the cost member that is missing or at fault: Unary or Pairwise.</summary>
    public const string Role = nameof(Role);

    /// <summary>The keyword of the type to compute in. Without it, no fix is certain.</summary>
    public const string Type = nameof(Type);

    /// <summary>The two bounds to clamp a value to, as arguments.</summary>
    public const string Bounds = nameof(Bounds);

    /// <summary>Is present if negating the underlined test, or the underlined call's argument, is the certain cure.</summary>
    public const string Negate = nameof(Negate);

    /// <summary>One digit for each argument: the number of the argument that belongs in its place.</summary>
    public const string Order = nameof(Order);

    /// <summary>The name of a cell that is read by mistake.</summary>
    public const string Cell = nameof(Cell);

    /// <summary>The name of the cell that was meant.</summary>
    public const string OtherCell = nameof(OtherCell);

    public static ImmutableDictionary<string, string?> Of(string key, string value) =>
        ImmutableDictionary<string, string?>.Empty.Add(key, value);
}
