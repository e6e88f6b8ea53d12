using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace MaxNorm.ReleasedConsumer;

/// <summary>What the trials check and print.</summary>
internal static class Claims
{
    public static void Require(bool holds, [CallerArgumentExpression(nameof(holds))] string? claim = null)
    {
        if (!holds)
            throw new InvalidOperationException($"This does not hold: {claim}");
    }

    public static bool IsCancelled(Action solve)
    {
        try
        {
            solve();
            return false;
        }
        catch (OperationCanceledException)
        {
            return true;
        }
    }

    public static string Digest<TLabel>(TLabel[] labels)
        where TLabel : unmanaged => Convert.ToHexString(SHA256.HashData(MemoryMarshal.AsBytes(labels.AsSpan())));
}
