using System.Numerics;

namespace MaxNorm.Generators.Tests.Solving;

internal enum Form
{
    Entry,
    Table,
    Constant,
    Differ,
}

/// <summary>A cost member. <paramref name="Constants"/> is its table if it is constant.</summary>
internal sealed record CostMember<T>(Form Form, T[] Constants)
{
    /// <summary>The offsets that its attributes name.</summary>
    public List<Step> Named { get; } = [];

    /// <summary>The offsets that it gets from a plain attribute.</summary>
    public List<Step> Unnamed { get; } = [];
}

/// <summary>A labeler that can be written out as source, and whose terms can be listed without that source.</summary>
/// <remarks>Pairwise member i takes its costs from <c>costs[i]</c>, and every other member from <c>costs[0]</c>.</remarks>
internal sealed record Declaration<T>(string Name, CostValues<T> Values, Neighborhood Neighborhood, CostMember<T>? Unary, CostMember<T>[] Pairs)
    where T : unmanaged, INumber<T>, IMinMaxValue<T>
{
    public string Host { get; init; } = "partial class";

    public Axes Wrap { get; init; }

    public GridSize? FixedSize { get; init; }

    public bool HasSeed { get; init; }

    public bool HasMask { get; init; }

    public bool HasEvenTies { get; init; }

    public bool Is3D => Pairs.SelectMany(pair => pair.Named.Concat(pair.Unnamed)).Any(step => step.Z != 0);

    public string Source => FormattableString.Invariant($$"""
        using System;
        using MaxNorm;
        using MaxNorm.Tests.Reference;

        [GridLabeler(Neighborhood.{{Neighborhood}}, Wrap = (Axes){{(int)Wrap}}{{SizeArguments}}{{(HasEvenTies ? ", EvenTies = true" : "")}})]
        {{Host}} {{Name}}(GridCosts<{{Values.Keyword}}>[] costs) : {{(FixedSize is null ? "IGridLabeler" : "IFixedSizeLabeler")}}<{{Values.Keyword}}>
        {
            GridCosts<{{Values.Keyword}}>[] Costs { get; } = costs;
            {{string.Join("\n    ", Members())}}
        }
        """);

    private string SizeArguments => FixedSize is { } size ? $", Width = {size.Width}, Height = {size.Height}{(Is3D ? $", Depth = {size.Depth}" : "")}" : "";

    /// <summary>The costs of the members that this labeler has, which fail a call that should never be made.</summary>
    public GridCosts<T>[] Costs(int seed, T[] palette, GridSize size)
    {
        GridCosts<T> first = RandomCosts.Varied(seed, palette);
        first = first with { Seed = HasSeed ? first.Seed : _ => null, Inside = HasMask ? first.Inside : _ => true };
        return [.. Enumerable.Range(0, Pairs.Length + 1).Select(index => (first with { Pair = RandomCosts.Varied(seed + index, palette).Pair }).Guarded(size))];
    }

    public PlainProblem<T> List(GridSize size, GridCosts<T>[] costs)
    {
        Func<Cell, bool, T>? unary = Unary is null ? null : Unary.Form == Form.Constant ? (_, label) => Unary.Constants[label ? 1 : 0] : costs[0].Unary;
        PairCost<T> CostOf(int index) => Pairs[index].Form switch
        {
            Form.Constant => (_, _, a, b) => Pairs[index].Constants[(a ? 2 : 0) + (b ? 1 : 0)],
            Form.Differ => costs[index].SymmetricEntry,
            _ => costs[index].Pair,
        };

        var pairs = Pairs.SelectMany((pair, index) => pair.Named.Concat(pair.Unnamed).Select(step => (step, CostOf(index))));
        return GridTerms.List(size, Wrap, costs[0] with { Unary = unary }, pairs);
    }

    private IEnumerable<string> Members()
    {
        string type = Values.Keyword;
        if (HasSeed)
            yield return "[Seed] bool? Seed(Cell p) => Costs[0].Seed(p);";
        if (HasMask)
            yield return "[Mask] bool Inside(Cell p) => Costs[0].Inside(p);";
        if (Unary is not null)
        {
            yield return "[Unary] " + Unary.Form switch
            {
                Form.Entry => $"{type} Unary(Cell p, bool label) => Costs[0].Unary!(p, label);",
                Form.Table => $"UnaryTable<{type}> Unary(Cell p) => Costs[0].UnaryTable(p);",
                _ => ConstantTable("Unary", Unary),
            };
        }

        foreach (var (index, pair) in Pairs.Index())
        {
            string plain = pair.Unnamed.Count > 0 ? "[Pairwise] " : "";
            yield return plain + string.Concat(pair.Named.Select(Attribute)) + pair.Form switch
            {
                Form.Entry => $"{type} Pair{index}(Cell p, Cell q, bool a, bool b) => Costs[{index}].Pair(p, q, a, b);",
                Form.Table => $"PairTable<{type}> Pair{index}(Cell p, Cell q) => Costs[{index}].PairTable(p, q);",
                Form.Differ => $"{type} Pair{index}(Cell p, Cell q, bool differ) => Costs[{index}].Symmetric(p, q, differ);",
                _ => ConstantTable($"Pair{index}", pair),
            };
        }
    }

    private static string Attribute(Step step) =>
        FormattableString.Invariant(step.Z == 0 ? (FormattableString)$"[Pairwise({step.X}, {step.Y})] " : $"[Pairwise({step.X}, {step.Y}, {step.Z})] ");

    private string ConstantTable(string name, CostMember<T> member)
    {
        // A span of native integers cannot be static data, so it needs an array.
        string entries = string.Join(", ", member.Constants.Select(Values.Literal));
        return $"static ReadOnlySpan<{Values.Keyword}> {name} => {(Values.Keyword is "nint" or "nuint" ? $"new {Values.Keyword}[] {{ {entries} }}" : $"[{entries}]")};";
    }
}
