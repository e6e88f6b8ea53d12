namespace MaxNorm.Common;

/// <summary>
/// The system maps a fresh page on its first use, which takes far longer than a pass over it. So before a pass that cannot be
/// cancelled, a solve touches a huge block page by page, and looks at the token in between.
/// </summary>
internal static unsafe class Pages
{
    /// <summary>A smaller block is mapped quickly enough as it is used.</summary>
    public const long WorthTouching = 128 << 20;

    private const int PageBytes = 4096;

    /// <summary>Writes one byte of each page, with the value that it has.</summary>
    public static void Touch(byte* start, long bytes, in StopSignal stop)
    {
        for (long at = 0; at < bytes; at += PageBytes)
        {
            stop.ThrowIfSet();
            Volatile.Write(ref start[at], start[at]);
        }
    }
}
