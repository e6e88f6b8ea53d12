using System.Numerics;
using System.Runtime.CompilerServices;

namespace MaxNorm.Common;

/// <summary>Reads and writes unsigned integers of any width. Generic math would do, but takes far longer to compile.</summary>
internal static unsafe class Unsigned
{
    [MethodImpl(Compile.Inline)]
    public static ulong Read<T>(T* at)
        where T : unmanaged => sizeof(T) == 1 ? *(byte*)at : sizeof(T) == 2 ? *(ushort*)at : sizeof(T) == 4 ? *(uint*)at : *(ulong*)at;

    /// <summary>The low bits of a value in every lane.</summary>
    [MethodImpl(Compile.Inline)]
    public static Vector<T> Repeat<T>(ulong value)
        where T : unmanaged =>
        sizeof(T) == 1 ? new Vector<byte>((byte)value).As<byte, T>()
        : sizeof(T) == 2 ? new Vector<ushort>((ushort)value).As<ushort, T>()
        : sizeof(T) == 4 ? new Vector<uint>((uint)value).As<uint, T>()
        : new Vector<ulong>(value).As<ulong, T>();

    /// <summary>Writes the low bits of a value.</summary>
    [MethodImpl(Compile.Inline)]
    public static void Write<T>(T* at, ulong value)
        where T : unmanaged
    {
        if (sizeof(T) == 1) *(byte*)at = (byte)value;
        else if (sizeof(T) == 2) *(ushort*)at = (ushort)value;
        else if (sizeof(T) == 4) *(uint*)at = (uint)value;
        else *(ulong*)at = value;
    }
}
