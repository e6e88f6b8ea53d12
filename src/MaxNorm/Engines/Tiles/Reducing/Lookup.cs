using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Tiles;

/// <summary>Turns deciders into labels.</summary>
internal static class Lookup
{
    /// <summary>
    /// Sets <c>labels[i] = table[deciders[i]]</c>. It reads four before it writes any, so that the reads overlap.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    public static void Copy<TDecider, TStored, TLabel>(
        UncheckedSpan<TDecider> deciders, nint count, UncheckedSpan<TStored> table, UncheckedSpan<TLabel> labels)
        where TDecider : unmanaged
        where TStored : unmanaged
        where TLabel : unmanaged
    {
        for (; count >= 4; count -= 4, deciders = deciders.From(4), labels = labels.From(4))
        {
            ulong first = At(table, deciders[0]), second = At(table, deciders[1]);
            ulong third = At(table, deciders[2]), fourth = At(table, deciders[3]);
            labels[0] = Unsigned.Narrow<TLabel>(first);
            labels[1] = Unsigned.Narrow<TLabel>(second);
            labels[2] = Unsigned.Narrow<TLabel>(third);
            labels[3] = Unsigned.Narrow<TLabel>(fourth);
        }

        for (nint index = 0; index < count; index++) labels[index] = Unsigned.Narrow<TLabel>(At(table, deciders[index]));
    }

    [MethodImpl(Compile.Inline)]
    public static ulong At<TStored, TDecider>(UncheckedSpan<TStored> table, TDecider decider)
        where TStored : unmanaged
        where TDecider : unmanaged => Unsigned.Widen(table[(nint)Unsigned.Widen(decider)]);
}
