using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Tiles;

/// <summary>The memory in which one thread reduces the joins of a tier.</summary>
internal struct JoinScratch(ref Arena arena, in TilePlan plan, in Tier tier)
{
    public Reduction Reduction = new(ref arena, tier);

    /// <summary>The join's node for each dependent, that is, for each rim node of each child.</summary>
    public readonly SignedNodes DependentNodes = new(arena.Take<int>(tier.Dependents));

    /// <summary>Room for all the terms that the children deferred.</summary>
    public readonly UncheckedSpan<byte> Terms = arena.Take<byte>(tier.Edges * DeferredTerm.Bytes(plan.KeyBytes));

    /// <summary>With even ties, their tiebreaks.</summary>
    public readonly UncheckedSpan<uint> Tiebreaks = arena.Take<uint>(plan.HasEvenTies ? tier.Edges : 0);

    public static long Bytes(in TilePlan plan, in Tier tier)
    {
        Arena arena = default;
        _ = new JoinScratch(ref arena, plan, tier);
        return arena.Bytes;
    }
}
