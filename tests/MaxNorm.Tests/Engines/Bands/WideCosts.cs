using System.Numerics;
using MaxNorm.Tests.Reference;

namespace MaxNorm.Tests.Grids;

internal static class WideCosts
{
    /// <summary>The costs and seeds of a <see cref="HardCosts"/> pattern, in a type that they fit.</summary>
    public static GridCosts<T> As<T>(this GridCosts<long> wide)
        where T : INumber<T> =>
        new((p, q, a, b) => T.CreateChecked(wide.Pair(p, q, a, b)))
        {
            Unary = (p, label) => T.CreateChecked(wide.Unary!(p, label)),
            Seed = wide.Seed,
        };
}
