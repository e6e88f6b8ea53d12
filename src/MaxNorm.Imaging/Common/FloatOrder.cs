using System.Runtime.CompilerServices;

namespace MaxNorm.Imaging.Common;

internal static class FloatOrder
{
    /// <summary>An unsigned integer with the order of the floats. Both zeros get the same one.</summary>
    [MethodImpl(Compile.Inline)]
    public static uint KeyOf(float value)
    {
        // The size is negated, without a branch, if the sign is set.
        int bits = BitConverter.SingleToInt32Bits(value), sign = bits >> 31;
        return (uint)(((bits & int.MaxValue) ^ sign) - sign) ^ 0x8000_0000;
    }
}
