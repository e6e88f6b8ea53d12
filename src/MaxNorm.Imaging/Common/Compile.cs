using System.Runtime.CompilerServices;

namespace MaxNorm.Imaging.Common;

internal static class Compile
{
    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    /// <summary>Optimised from the first call: a program with one image is over before the JIT would return.</summary>
    public const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization;
}
