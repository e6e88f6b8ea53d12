using System.Numerics;
using MaxNorm.Common;

namespace MaxNorm.Inspection;

/// <summary>One term's table, whatever its form and cost type.</summary>
/// <param name="Pull">What it asks for.</param>
/// <param name="Cost">Its dearest entry.</param>
/// <param name="Key">The key of that entry, which is exact where a double is not.</param>
/// <param name="Label">For a unary term, the label that it attracts to or repels from.</param>
internal readonly record struct TermReading(Pull Pull, double Cost, ulong Key, uint Label)
{
    /// <summary>Whether a pairwise table depends on more than whether the labels differ.</summary>
    public bool IsOriented { get; init; }

    public bool Matters => Pull is Pull.Attracts or Pull.Repels or Pull.Other;

    public static TermReading Of<T>(T kept, T broken, uint label = 0)
        where T : unmanaged, INumber<T>
    {
        if (T.IsNaN(kept) || T.IsNaN(broken)) return new(Pull.NaN, double.NaN, Key: 0, label);

        T dearest = T.Max(kept, broken);
        Pull pull = broken > kept ? Pull.Attracts : broken < kept ? Pull.Repels : Pull.None;
        return new(pull, double.CreateSaturating(dearest), CostKey.Of(dearest), label);
    }

    // The solver avoids the dearest entry first, so that one says what a general table asks for. Max passes a NaN on.
    public static TermReading Of<T>(PairTable<T> table)
        where T : unmanaged, INumber<T>
    {
        TermReading reading = Of(kept: T.Max(table.C00, table.C11), broken: T.Max(table.C01, table.C10));
        if (table.C00 == table.C11 && table.C01 == table.C10) return reading;
        return reading with { IsOriented = true, Pull = reading.Pull == Pull.None ? Pull.Other : reading.Pull };
    }
}

internal enum Pull
{
    /// <summary>All entries are equal.</summary>
    None,
    Attracts,
    Repels,

    /// <summary>A general table whose dearest cost is both on and off its diagonal.</summary>
    Other,
    NaN,
}
