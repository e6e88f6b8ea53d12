using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.CompilerServices;

namespace MaxNorm.Common;

/// <summary>Loads vectors of unsigned integers from arrays whose elements have another width.</summary>
internal static unsafe class LaneWidths
{
    /// <summary>Loads one element for each wide lane. It reads a whole vector of the narrow ones, and uses the first.</summary>
    [MethodImpl(Compile.Inline)]
    public static Vector<TWide> LoadWidened<TNarrow, TWide>(UncheckedSpan<TNarrow> values, nint index)
        where TNarrow : unmanaged
        where TWide : unmanaged
    {
        Vector<byte> lanes = Vector.AsVectorByte(values.Load(index));
        if (sizeof(TNarrow) <= 1 && sizeof(TWide) > 1) lanes = Vector.AsVectorByte(Vector.WidenLower(lanes));
        if (sizeof(TNarrow) <= 2 && sizeof(TWide) > 2) lanes = Vector.AsVectorByte(Vector.WidenLower(lanes.As<byte, ushort>()));
        if (sizeof(TNarrow) <= 4 && sizeof(TWide) > 4) lanes = Vector.AsVectorByte(Vector.WidenLower(lanes.As<byte, uint>()));
        return lanes.As<byte, TWide>();
    }

    /// <summary>Loads the low byte of as many elements as a vector has bytes.</summary>
    [MethodImpl(Compile.Inline)]
    public static Vector<byte> LoadBytes<T>(UncheckedSpan<T> values, nint index)
        where T : unmanaged =>
        sizeof(T) == 1 ? values.As<byte>().Load(index)
        : Vector.Narrow(LoadUInt16(values, index), LoadUInt16(values, index + Vector<ushort>.Count));

    [MethodImpl(Compile.Inline)]
    private static Vector<ushort> LoadUInt16<T>(UncheckedSpan<T> values, nint index)
        where T : unmanaged =>
        sizeof(T) == 2 ? values.As<ushort>().Load(index)
        : Vector.Narrow(LoadUInt32(values, index), LoadUInt32(values, index + Vector<uint>.Count));

    [MethodImpl(Compile.Inline)]
    private static Vector<uint> LoadUInt32<T>(UncheckedSpan<T> values, nint index)
        where T : unmanaged =>
        sizeof(T) == 4 ? values.As<uint>().Load(index)
        : Vector.Narrow(values.As<ulong>().Load(index), values.As<ulong>().Load(index + Vector<ulong>.Count));
}
