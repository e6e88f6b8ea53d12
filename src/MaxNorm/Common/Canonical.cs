using System.Runtime.CompilerServices;

namespace MaxNorm.Common;

/// <summary>Gives a caller's value the one form that may be stored and compared.</summary>
internal static class Canonical
{
    /// <summary>Any byte but zero is true, as in a mask from native code, yet <c>==</c> compares the bytes.</summary>
    public static bool Bool(bool value) => Unsafe.BitCast<bool, byte>(value) != 0;
}
