using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace MaxNorm.Imaging.Common;

/// <summary>Picks one channel out of interleaved samples, and converts it to another type.</summary>
internal static class SampleConversion
{
    /// <summary>Fills the values with the first sample, and every one that is a whole number of cells further.</summary>
    [MethodImpl(Compile.Hot)]
    public static void Convert<TFrom, TTo>(ReadOnlySpan<TFrom> samples, int channels, Span<TTo> values)
        where TFrom : unmanaged, INumberBase<TFrom>
        where TTo : unmanaged, INumberBase<TTo>
    {
        int done = 0;
        if (typeof(TFrom) == typeof(byte) && typeof(TTo) == typeof(float) && channels <= 4)
        {
            done = ConvertBytes(MemoryMarshal.AsBytes(samples), channels, MemoryMarshal.Cast<TTo, float>(values));
        }

        for (int cell = done; cell < values.Length; cell++) values[cell] = TTo.CreateTruncating(samples[cell * channels]);
    }

    /// <summary>Converts four cells at a time, for as long as 16 bytes are left to read.</summary>
    /// <returns>The number of cells converted.</returns>
    [MethodImpl(Compile.Hot)]
    private static int ConvertBytes(ReadOnlySpan<byte> samples, int channels, Span<float> values)
    {
        // On .NET 8, the portable shuffle is fast only with constant indices.
        if (!Ssse3.IsSupported && !AdvSimd.Arm64.IsSupported) return 0;

        // The low byte of each integer picks a cell's sample. The other three have indices out of range, which give zeros.
        Vector128<byte> picks = (Vector128.Create(0, 1, 2, 3) * channels | Vector128.Create(~0xFF)).AsByte();
        ref byte from = ref MemoryMarshal.GetReference(samples);
        ref float to = ref MemoryMarshal.GetReference(values);
        nint cell = 0, lastCell = values.Length - 4, lastSample = samples.Length - 16;
        for (nint sample = 0; cell <= lastCell && sample <= lastSample; cell += 4, sample += 4 * channels)
        {
            Vector128<byte> bytes = Vector128.LoadUnsafe(ref from, (nuint)sample);
            Vector128<byte> picked =
                Ssse3.IsSupported ? Ssse3.Shuffle(bytes, picks) : AdvSimd.Arm64.VectorTableLookup(bytes, picks);
            Vector128.ConvertToSingle(picked.AsInt32()).StoreUnsafe(ref to, (nuint)cell);
        }

        return (int)cell;
    }
}
