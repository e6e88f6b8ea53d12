using System.Runtime.CompilerServices;

namespace MaxNorm.Inspection;

/// <summary>Turns a label into its bits and back, so that a survey need not be generic. The default label is 0.</summary>
internal static class LabelBits
{
    public const uint True = 1;

    public static uint Of<TLabel>(TLabel label)
        where TLabel : unmanaged => Unsafe.SizeOf<TLabel>() switch
        {
            // A bool from native memory can be any byte.
            1 when typeof(TLabel) == typeof(bool) => Math.Min(Unsafe.BitCast<TLabel, byte>(label), True),
            1 => Unsafe.BitCast<TLabel, byte>(label),
            2 => Unsafe.BitCast<TLabel, ushort>(label),
            _ => Unsafe.BitCast<TLabel, uint>(label),
        };

    public static TLabel ToLabel<TLabel>(uint bits)
        where TLabel : unmanaged => Unsafe.SizeOf<TLabel>() switch
        {
            1 => Unsafe.BitCast<byte, TLabel>((byte)bits),
            2 => Unsafe.BitCast<ushort, TLabel>((ushort)bits),
            _ => Unsafe.BitCast<uint, TLabel>(bits),
        };

    public static string NameOf<TLabel>(uint bits)
        where TLabel : unmanaged =>
        typeof(TLabel) == typeof(bool)
            ? (bits == True ? "true" : "false")
            : FormattableString.Invariant($"{ToLabel<TLabel>(bits)}");
}
