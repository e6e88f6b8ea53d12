using System.Runtime.CompilerServices;

namespace MaxNorm.Common;

/// <summary>How the engine's methods are compiled.</summary>
internal static class Compile
{
    /// <summary>
    /// For a hot loop: optimised from its first call, since many programs solve only once, and never inlined, so that it
    /// has the registers and the inlining budget to itself.
    /// </summary>
    public const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining;

    /// <summary>For what a hot loop calls.</summary>
    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;
}
