using System.Runtime.InteropServices;

namespace MaxNorm.Samples.Regions;

/// <summary>Keeps the process small, since a volume's arrays take hundreds of megabytes each.</summary>
internal static class Footprint
{
    private const int DisableHugePages = 41;

    private delegate int ProcessControl(int option, nuint second, nuint third, nuint fourth, nuint fifth);

    /// <summary>A workspace has room for a marker in every cell. In Linux's huge pages all of that is resident, however few there are.</summary>
    public static void UseSmallPages()
    {
        if (OperatingSystem.IsLinux() && NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), "prctl", out nint control))
            _ = Marshal.GetDelegateForFunctionPointer<ProcessControl>(control)(DisableHugePages, 1, 0, 0, 0);
    }

    /// <summary>What one step is done with would otherwise stay in memory beside the next step's arrays.</summary>
    public static void Shrink() => GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
}
