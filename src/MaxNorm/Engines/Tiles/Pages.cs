using MaxNorm.Common;

namespace MaxNorm.Engines.Tiles;

/// <summary>Maps fresh memory ahead of a pass that cannot be cancelled, since mapping takes far longer than the pass.</summary>
internal static unsafe class Pages
{
    /// <summary>Less than this is mapped quickly enough as it is used.</summary>
    public const long WorthTouching = 128 << 20;

    public const int PieceBytes = 4 << 20;

    private const int PageBytes = 4096;

    /// <summary>Rewrites a byte of each page as it is.</summary>
    public static void Touch(byte* start, long bytes, in Watch watch)
    {
        for (long at = 0; at < bytes; at += PageBytes)
        {
            watch.Poll();
            Volatile.Write(ref start[at], start[at]);
        }
    }
}
