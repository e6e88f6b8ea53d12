using MaxNorm.Blocks;

namespace MaxNorm.Samples.Volumes;

/// <summary>The job that a request stands for. The caller and each worker make it alike, and making it writes nothing.</summary>
internal sealed class VolumeJob
{
    private const int LongestChunkSide = 128;

    private readonly VolumeRequest request;
    private readonly ZarrVolume markers;
    private readonly string inputs;

    public VolumeJob(VolumeRequest request, CancellationToken cancellation = default)
    {
        this.request = request;
        (Volume, markers) = OpenInputs();
        CheckInputs();
        Output = new LabelOutput(request.Labels);
        inputs = Describe(Volume, markers, cancellation);

        var loader = new WindowLoader(Volume, markers, request.Follow);
        var block = new GridSize(request.Block, request.Block, request.Block);
        (Job, BlockSize) = loader.StoresCosts
            ? CreateJob(StoredCostLabeler.PlanBlocks(Volume.Size, block), loader)
            : CreateJob(ReliefLabeler.PlanBlocks(Volume.Size, block), loader);

        Labels = new ZarrWriter(Output.ChunksOf(Job.Id), Output.Scratch, Volume.Size, ChunkSize(), SampleType.Int32)
        {
            Version = Volume.Metadata.Version,
            Axes = Volume.SpatialAxes,
        };
    }

    public ZarrVolume Volume { get; }

    public BlockJob Job { get; }

    public GridSize BlockSize { get; }

    public LabelOutput Output { get; }

    public ZarrWriter Labels { get; }

    /// <summary>Throws if an input is out of reach, since that says nothing about the steps that have read it.</summary>
    public bool HaveInputsChanged(CancellationToken cancellation)
    {
        Volume.ThrowIfGone();
        markers.ThrowIfGone();
        try
        {
            (ZarrVolume volumeNow, ZarrVolume markersNow) = OpenInputs();
            return Describe(volumeNow, markersNow, cancellation) != inputs;
        }
        catch (SampleException)
        {
            // Their metadata could be read at the start.
            return true;
        }
    }

    /// <summary>A side that divides the block's, so that no two blocks write to one chunk, and that suits a viewer.</summary>
    private static int ChunkSide(int block, int volume)
    {
        if (block == volume) return Math.Min(block, LongestChunkSide);

        while (block > LongestChunkSide && block % 2 == 0) block /= 2;
        return block;
    }

    private GridSize ChunkSize() => new(
        ChunkSide(BlockSize.Width, Volume.Size.Width),
        ChunkSide(BlockSize.Height, Volume.Size.Height),
        ChunkSide(BlockSize.Depth, Volume.Size.Depth));

    private (ZarrVolume Volume, ZarrVolume Markers) OpenInputs() =>
        (ZarrVolume.Open(request.Volume, request.Channel), ZarrVolume.Open(request.Markers));

    private void CheckInputs()
    {
        if (markers.Size != Volume.Size)
            throw new SampleException($"The markers are {markers.Size}, but the volume is {Volume.Size}.");
        if (markers.Metadata.Type.IsFloat())
            throw new SampleException($"The markers are of {markers.Metadata.Type.Name()}, but must be whole numbers.");

        foreach (string array in (string[])[Volume.Node.Folder, markers.Node.Folder])
        {
            if (request.Labels.StartsWith(array + Path.DirectorySeparatorChar, StringComparison.Ordinal))
                throw new SampleException($"The labels cannot go inside the array {array}.");
        }
    }

    // One fact to a line, since a store that is refused names the first line that differs. The plan adds the blocks and the ties.
    private string Describe(ZarrVolume volume, ZarrVolume seeds, CancellationToken cancellation) => string.Join(
        '\n',
        $"--follow {request.Follow.ToString().ToLowerInvariant()}",
        $"--channel {request.Channel ?? 1}",
        $"spacing {volume.Spacing}",
        $"the volume {volume.Node.Folder}",
        $"the markers {seeds.Node.Folder}",
        $"the volume's files {Fingerprint.Of(volume, cancellation)}",
        $"the markers' files {Fingerprint.Of(seeds, cancellation)}");

    private (BlockJob, GridSize) CreateJob<TCost>(BlockPlan<TCost, int> plan, WindowLoader loader)
        where TCost : unmanaged
    {
        if (request.TieSteps is { } steps) plan = plan.WithTieSteps(steps);
        var store = new FolderStore(Output.Steps);
        return (plan.CreateJob(store, loader.Answer, (block, labels) => Labels.Write(block, labels), inputs), plan.BlockSize);
    }
}
