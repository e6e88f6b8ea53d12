using System.Diagnostics;

namespace MaxNorm.Common;

/// <summary>The checks of memory that only a Debug build makes.</summary>
internal static unsafe class DebugCheck
{
    /// <summary>The bytes that follow each part of a workspace, which nothing may write. A Release build has none.</summary>
#if DEBUG
    public const int GuardBytes = NativeBlock.Alignment;
#else
    public const int GuardBytes = 0;
#endif

    private const byte GuardPattern = 0xA5;

    [Conditional("DEBUG")]
    public static void FailAccess(long offset, long bytes, long partBytes) =>
        Debug.Fail($"An access of {bytes} bytes at byte {offset} leaves a part of {partBytes} bytes.");

    /// <summary>Fills the bytes between two parts with a pattern, or asserts that they still have it.</summary>
    [Conditional("DEBUG")]
    public static void Guard(GuardAction action, byte* start, long bytes)
    {
        if (action == GuardAction.None) return;

        var guard = new Span<byte>(start, (int)bytes);
        if (action == GuardAction.Write) guard.Fill(GuardPattern);
        Debug.Assert(!guard.ContainsAnyExcept(GuardPattern), "Something wrote to the guard bytes between two parts.");
    }
}

/// <summary>What to do with the guard bytes of the parts that are being laid out.</summary>
internal enum GuardAction
{
    None,
    Write,
    Check,
}
