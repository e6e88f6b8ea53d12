namespace MaxNorm.Generators.Model;

/// <summary>A well-formed declaration, as plain values: all that the emitter needs, and no symbol or syntax.</summary>
/// <param name="Host">The type that gets the generated members.</param>
/// <param name="CostType">The type of every term's costs.</param>
/// <param name="Label">The type of the labels, unless they are two.</param>
/// <param name="Wrap">The axes with periodic borders.</param>
/// <param name="Size">The size known at compile time, if there is one.</param>
/// <param name="Unary">The unary cost, if there is one.</param>
/// <param name="Pairs">Every offset with its cost, in term order.</param>
/// <param name="Seed">The seed method, if there is one.</param>
/// <param name="Mask">The mask method, if there is one.</param>
/// <param name="HasEvenTies">Whether ties go by steps and distance, rather than by term order alone.</param>
/// <param name="IsPartition">Whether the solver makes up the labels, one for each region that it finds.</param>
internal sealed record LabelerModel(
    HostType Host,
    CostType CostType,
    LabelType? Label,
    WrapAxes Wrap,
    FixedSize? Size,
    CostMember? Unary,
    EquatableArray<PairTerm> Pairs,
    Member? Seed,
    Member? Mask,
    bool HasEvenTies,
    bool IsPartition)
{
    /// <summary>A topology has a depth axis exactly when an offset steps along it.</summary>
    public bool Is3D => Pairs.Any(pair => pair.Offset.Z != 0);

    public bool HasMarks => Seed is not null || Mask is not null;

    /// <summary>The pairwise members, each once.</summary>
    public List<CostMember> PairMembers => [.. Pairs.Select(pair => pair.Cost).Distinct()];

    /// <summary>Every marked member, once.</summary>
    public List<Member> Members => [.. new[] { Mask, Seed, Unary?.Member }.OfType<Member>().Concat(Pairs.Select(pair => pair.Cost.Member)).Distinct()];
}

/// <summary>The term that joins each cell p to p + <paramref name="Offset"/>.</summary>
/// <param name="Offset">The step from p to q.</param>
/// <param name="Cost">The member that gives its table.</param>
internal sealed record PairTerm(Offset Offset, CostMember Cost);

internal readonly record struct WrapAxes(bool X, bool Y, bool Z)
{
    public IEnumerable<string> Names => new[] { X ? "X" : null, Y ? "Y" : null, Z ? "Z" : null }.OfType<string>();
}

/// <summary>Positive lengths; the depth is one in 2D.</summary>
internal sealed record FixedSize(int Width, int Height, int Depth);
