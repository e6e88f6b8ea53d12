using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.Engines.Tiles;

/// <summary>Turns owners into labels.</summary>
internal static unsafe class Lookup
{
    [MethodImpl(Compile.Hot)]
    public static void Copy<TOwner, TStored, TLabel>(TOwner* owners, nint count, TStored* table, TLabel* labels)
        where TOwner : unmanaged
        where TStored : unmanaged
        where TLabel : unmanaged
    {
        for (; count >= 4; count -= 4, owners += 4, labels += 4)
        {
            ulong first = At(owners, table), second = At(owners + 1, table), third = At(owners + 2, table), fourth = At(owners + 3, table);
            Unsigned.Write(labels, first);
            Unsigned.Write(labels + 1, second);
            Unsigned.Write(labels + 2, third);
            Unsigned.Write(labels + 3, fourth);
        }

        for (; count > 0; count--) Unsigned.Write(labels++, At(owners++, table));
    }

    [MethodImpl(Compile.Inline)]
    private static ulong At<TOwner, TStored>(TOwner* owner, TStored* table)
        where TOwner : unmanaged
        where TStored : unmanaged => Unsigned.Read(table + Unsigned.Read(owner));
}
