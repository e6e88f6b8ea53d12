using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Tiles;

/// <summary>Turns owners into labels.</summary>
internal static class Lookup
{
    /// <summary>
    /// Sets <c>labels[i] = table[owners[i]]</c>. It reads four before it writes any, so that the reads overlap.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    public static void Copy<TOwner, TStored, TLabel>(
        UncheckedSpan<TOwner> owners, nint count, UncheckedSpan<TStored> table, UncheckedSpan<TLabel> labels)
        where TOwner : unmanaged
        where TStored : unmanaged
        where TLabel : unmanaged
    {
        for (; count >= 4; count -= 4, owners = owners.From(4), labels = labels.From(4))
        {
            ulong first = At(table, owners[0]), second = At(table, owners[1]);
            ulong third = At(table, owners[2]), fourth = At(table, owners[3]);
            labels[0] = Unsigned.Narrow<TLabel>(first);
            labels[1] = Unsigned.Narrow<TLabel>(second);
            labels[2] = Unsigned.Narrow<TLabel>(third);
            labels[3] = Unsigned.Narrow<TLabel>(fourth);
        }

        for (nint index = 0; index < count; index++) labels[index] = Unsigned.Narrow<TLabel>(At(table, owners[index]));
    }

    [MethodImpl(Compile.Inline)]
    public static ulong At<TStored, TOwner>(UncheckedSpan<TStored> table, TOwner owner)
        where TStored : unmanaged
        where TOwner : unmanaged => Unsigned.Widen(table[(nint)Unsigned.Widen(owner)]);
}
