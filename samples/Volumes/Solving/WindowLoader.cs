using System.Numerics;
using System.Runtime.InteropServices;
using MaxNorm.Blocks;
using MaxNorm.Imaging;

namespace MaxNorm.Samples.Volumes;

/// <summary>Reads a window's data, and answers it with the costs of <see cref="Watershed"/>.</summary>
internal sealed class WindowLoader
{
    /// <summary>Four for a marker, up to four for a sample and six for costs, and some for the gradient's margin.</summary>
    public const int BytesPerCell = 15;

    private static readonly (int X, int Y, int Z)[] Axes = [(1, 0, 0), (0, 1, 0), (0, 0, 1)];

    private readonly ZarrVolume volume, markers;
    private readonly Follow follow;
    private readonly (float Y, float Z) sides;
    private readonly ByteReliefRanks? ranks;

    public WindowLoader(ZarrVolume volume, ZarrVolume markers, Follow follow)
    {
        (this.volume, this.markers, this.follow) = (volume, markers, follow);
        sides = ((float)(volume.Spacing.Y / volume.Spacing.X), (float)(volume.Spacing.Z / volume.Spacing.X));
        if (follow != Follow.Contrast && volume.Metadata.Type == SampleType.UInt8) ranks = new ByteReliefRanks(follow, sides);
    }

    /// <summary>Whether it answers with a <see cref="StoredCostLabeler"/>, and not a <see cref="ReliefLabeler"/>.</summary>
    public bool StoresCosts => follow == Follow.Contrast || ranks is not null;

    public void Answer(BlockWindow window)
    {
        using var seeds = new NativeArray<int>(window.Size.CellCount);
        markers.Read(window.Box, seeds.Span);
        if (!StoresCosts) AnswerWithRelief(window, seeds.Span);
        else if (window.NeedsCosts) AnswerWithStoredCosts(window, seeds.Span);
        else new StoredCostLabeler(seeds.Span, [], [], []).AnswerWindow(window);
    }

    private void AnswerWithRelief(BlockWindow window, ReadOnlySpan<int> seeds)
    {
        using var heights = new NativeArray<float>(window.NeedsCosts ? window.Size.CellCount : 0);
        if (window.NeedsCosts) volume.Read(window.Box, heights.Span);
        CheckSamples(window.Box, heights.Span);
        if (follow == Follow.Dark)
        {
            // Dark membranes are the ridges of the negative.
            foreach (ref float height in heights.Span) height = 0 - height;
        }

        new ReliefLabeler(seeds, heights.Span, sides).AnswerWindow(window);
    }

    private void AnswerWithStoredCosts(BlockWindow window, ReadOnlySpan<int> seeds)
    {
        // A gradient reads a cell's neighbours. Without them, the costs at the window's edge would not be the whole volume's.
        GridBox loaded = ranks is null ? window.Box.Grown(1).Within(volume.Size.AsBox()) : window.Box;
        long cells = loaded.Size().CellCount;
        using NativeArray<ushort> alongX = new(cells), alongY = new(cells), alongZ = new(cells);
        NativeArray<ushort>[] planes = [alongX, alongY, alongZ];

        switch (volume.Metadata.Type)
        {
            case SampleType.UInt8 when ranks is not null: WriteRanks(loaded, ranks, planes); break;
            case SampleType.Bool or SampleType.UInt8: WriteGradientCosts<byte>(loaded, window.Box, planes); break;
            case SampleType.Int8 or SampleType.Int16: WriteGradientCosts<short>(loaded, window.Box, planes); break;
            case SampleType.UInt16: WriteGradientCosts<ushort>(loaded, window.Box, planes); break;
            case SampleType.Int32: WriteGradientCosts<int>(loaded, window.Box, planes); break;
            default: WriteGradientCosts<float>(loaded, window.Box, planes); break;
        }

        new StoredCostLabeler(seeds, alongX.Span, alongY.Span, alongZ.Span).AnswerWindow(window);
    }

    /// <summary>The library would refuse them too, but with a place in the box, and with advice that is not for here.</summary>
    private void CheckSamples(GridBox box, ReadOnlySpan<float> samples)
    {
        for (int index = 0; index < samples.Length; index++)
        {
            float sample = samples[index];
            if (float.IsFinite(sample) || (float.IsInfinity(sample) && follow != Follow.Contrast)) continue;

            Cell cell = box.Size().CellAt(index);
            throw new SampleException(
                $"{volume.Node.Folder} is {(float.IsNaN(sample) ? "NaN" : "infinite")} "
                    + $"at x = {box.X + cell.X}, y = {box.Y + cell.Y}, z = {box.Z + cell.Z}. Replace such samples with numbers.");
        }
    }

    private void WriteRanks(GridBox window, ByteReliefRanks table, NativeArray<ushort>[] planes)
    {
        using var samples = new NativeArray<byte>(window.Size().CellCount);
        volume.Read(window, samples.Span);
        for (int axis = 0; axis < planes.Length; axis++) table.Write(samples.Span, window.Size(), axis, planes[axis].Span);
    }

    private void WriteGradientCosts<T>(GridBox loaded, GridBox window, NativeArray<ushort>[] planes)
        where T : unmanaged, INumberBase<T>
    {
        GridSize size = loaded.Size();
        using var samples = new NativeArray<T>(size.CellCount);
        volume.Read(loaded, samples.Span);
        if (typeof(T) == typeof(float)) CheckSamples(loaded, MemoryMarshal.Cast<T, float>(samples.Span));

        ImageView image = ImageView.FromSpan(samples.Span, size);
        var options = new ImagingOptions { Spacing = volume.Spacing };
        for (int axis = 0; axis < planes.Length; axis++)
        {
            Span<ushort> costs = planes[axis].Span;
            CutCosts.OfImage(image, Axes[axis], ImageView.FromSpan(costs, size), options: options);

            // Cuts the margin off in place. Each row moves toward the start, so none is overwritten before it has moved.
            foreach ((int from, int to) in window.Rows(loaded, window)) costs.Slice(from, window.Width).CopyTo(costs[to..]);
        }
    }
}
