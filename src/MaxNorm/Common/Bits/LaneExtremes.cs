using System.Numerics;

namespace MaxNorm.Common;

/// <summary>Reduces the unsigned lanes of a vector to one value, after a loop has filled them.</summary>
internal static class LaneExtremes
{
    public static T Least<T>(Vector<T> lanes)
        where T : unmanaged => Unsigned.Narrow<T>(~Unsigned.Widen(Most(~lanes)));

    public static T Most<T>(Vector<T> lanes)
        where T : unmanaged
    {
        ulong most = 0;
        for (int lane = 0; lane < Vector<T>.Count; lane++) most = Math.Max(most, Unsigned.Widen(lanes[lane]));
        return Unsigned.Narrow<T>(most);
    }

    /// <summary>The bits that are set in any lane.</summary>
    public static ulong AnyBits<T>(Vector<T> lanes)
        where T : unmanaged
    {
        ulong bits = 0;
        for (int lane = 0; lane < Vector<T>.Count; lane++) bits |= Unsigned.Widen(lanes[lane]);
        return bits;
    }
}
