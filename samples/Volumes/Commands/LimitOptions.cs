using System.CommandLine;
using MaxNorm.Blocks;

namespace MaxNorm.Samples.Volumes;

/// <summary>How much of this machine the steps may use.</summary>
internal sealed class LimitOptions
{
    public Option<int> Threads { get; } = CommonOptions.Threads();

    public Option<double?> Memory { get; } = CommonOptions.Real(
        "--memory", "How many GB the running steps may take together. The default is half of the machine's.", 0.001, 1e6);

    public BlockOptions Read(ParseResult arguments) => new()
    {
        Threads = arguments.GetValue(Threads),
        MemoryBytes = (long?)(arguments.GetValue(Memory) * 1e9) ?? GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 2,
        DataBytesPerCell = WindowLoader.BytesPerCell,
    };
}
