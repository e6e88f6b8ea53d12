using System.ComponentModel;
using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.Engines.Tiles;

namespace MaxNorm.CompilerServices;

/// <summary>For generated code: consecutive cells of one row, and where the members' answers for them go.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct TileRun
{
    internal Cell FirstP;
    internal Cell FirstQ;
    internal UncheckedSpan<byte> KeysIfSame;
    internal UncheckedSpan<byte> KeysIfDifferent;
    internal UncheckedSpan<byte> Marks;
    internal UncheckedSpan<uint> Labels;

    /// <summary>From the mark of a term's first cell to that of its second.</summary>
    internal nint Delta;

    /// <summary>The number of cells.</summary>
    public int Length { readonly get; internal set; }

    /// <summary>A cell of the run.</summary>
    /// <param name="i">Its index in the run.</param>
    /// <returns>The cell.</returns>
    [MethodImpl(Compile.Inline)]
    public readonly Cell P(int i) => new(FirstP.Index + i, FirstP.X + i, FirstP.Y, FirstP.Z);

    /// <summary>The other cell of a term.</summary>
    /// <param name="i">The index in the run of its first cell.</param>
    /// <returns>The cell.</returns>
    [MethodImpl(Compile.Inline)]
    public readonly Cell Q(int i) => new(FirstQ.Index + i, FirstQ.X + i, FirstQ.Y, FirstQ.Z);

    /// <summary>Whether the mask has taken out an end of a term.</summary>
    /// <param name="i">The index in the run of its first cell.</param>
    /// <returns>True if the term does not exist.</returns>
    [MethodImpl(Compile.Inline)]
    public readonly bool IsMasked(int i) => ((Marks[Index(i)] | Marks[i + Delta]) & CellMark.Masked) != 0;

    /// <summary>Takes a cell out.</summary>
    /// <param name="i">Its index in the run.</param>
    [MethodImpl(Compile.Inline)]
    public readonly void Mask(int i) => Marks[Index(i)] = CellMark.Masked;

    /// <summary>Fixes a cell's label.</summary>
    /// <typeparam name="TLabel">The label type.</typeparam>
    /// <param name="i">Its index in the run.</param>
    /// <param name="label">The label.</param>
    [MethodImpl(Compile.Inline)]
    public readonly void Seed<TLabel>(int i, TLabel label)
        where TLabel : unmanaged
    {
        uint bits = (uint)Unsigned.Widen(label);
        if (typeof(TLabel) == typeof(bool))
        {
            // Native code may give true as any byte but zero.
            Marks[Index(i)] = (byte)Branchless.Select(Branchless.IsBelow(0, bits), CellMark.SeededTrue, CellMark.Seeded);
            return;
        }

        Marks[Index(i)] = CellMark.Seeded;
        Labels[Index(i)] = bits;
    }

    /// <summary>Gives the two costs of a term.</summary>
    /// <typeparam name="T">The cost type.</typeparam>
    /// <param name="i">The index in the run of its first cell.</param>
    /// <param name="same">The cost of equal labels, or for a unary term that of false.</param>
    /// <param name="differ">The other cost.</param>
    [MethodImpl(Compile.Inline)]
    public readonly void Set<T>(int i, T same, T differ)
        where T : unmanaged
    {
        nint index = Index(i);
        Unsigned.Store(KeysIfSame, index, CostKey.Of(same), Unsafe.SizeOf<T>());
        Unsigned.Store(KeysIfDifferent, index, CostKey.Of(differ), Unsafe.SizeOf<T>());
    }

    /// <summary>Gives the unary term of a cell with many labels.</summary>
    /// <typeparam name="TLabel">The label type.</typeparam>
    /// <typeparam name="T">The cost type.</typeparam>
    /// <param name="i">The cell's index in the run.</param>
    /// <param name="preference">The term.</param>
    [MethodImpl(Compile.Inline)]
    public readonly void Prefer<TLabel, T>(int i, Preference<TLabel, T> preference)
        where TLabel : unmanaged
        where T : unmanaged
    {
        uint bits = (uint)Unsigned.Widen(preference.Label);
        if (Marks[Index(i)] == 0)
        {
            Labels[Index(i)] = bits;
            Set(i, default, preference.Cost);
            return;
        }

        // The cell has a seed, whose label is stored here and settles what the term pays.
        T paid = Labels[Index(i)] == bits ? default : preference.Cost;
        Set(i, paid, paid);
    }

    // Widening without the sign takes no instruction.
    [MethodImpl(Compile.Inline)]
    private static nint Index(int i) => (nint)(uint)i;
}
