using MaxNorm.Imaging;

namespace MaxNorm.Volumes.Tests;

public sealed class ExactnessTests : Scratch
{
    public static TheoryData<string, string, int> Cases => new()
    {
        { "contrast", "uint8", 19 }, { "contrast", "uint16", 19 }, { "contrast", "float32", 19 }, { "contrast", "uint8", 1 },
        { "dark", "uint8", 19 }, { "bright", "uint8", 19 }, { "dark", "uint16", 19 }, { "bright", "float32", 19 },
        { "bright", "uint8", 1 },
    };

    // The volume is so long that a window ends well inside it.
    [Theory]
    [MemberData(nameof(Cases))]
    public async Task TheLabelsAreThoseOfTheWatershedInMemory(string follow, string type, int depth)
    {
        var size = new GridSize(110, 18, depth);
        byte[] gray = Scene.Samples(size, levels: 12);
        int[] markers = Scene.Markers(size), expected = new int[markers.Length];
        Array samples = WriteAs(type, size, gray);
        Write(Markers, size, markers);
        WriteSpacing(depth > 1 ? """["z", "y", "x"]""" : """["y", "x"]""", depth > 1 ? "[5, 3, 2]" : "[3, 2]");

        await AssertSolvesAsync("--follow", follow, "--block", "16");

        var options = new ImagingOptions { Spacing = (2, 3, 5) };
        float[] negative = [.. samples.Cast<IConvertible>().Select(sample => 50_000 - sample.ToSingle(null))];
        var image = new ImageView(follow == "dark" ? negative : samples, size);
        if (follow == "contrast") Watershed.OfImage(image, new(markers, size), new(expected, size), options: options);
        else Watershed.OfRelief(image, new(markers, size), new(expected, size), options: options);
        Assert.Equal(expected, Read<int>(Labels));
    }

    [Fact]
    public void TheCostsAtAWindowsEdgeAreThoseOfTheWholeVolume()
    {
        // With one step the windows are as tight as they can be, so the labels show a wrong cost at their edge.
        var size = new GridSize(60, 60);
        Write(Volume, size, Scene.Samples(size, levels: 3));
        Write(Markers, size, Scene.Markers(size));

        int[] LabelsInBlocksOf(int side)
        {
            string labels = PathOf($"{side}.zarr");
            var volume = new VolumeJob(new(Volume, Markers, labels, Channel: null, Follow.Contrast, side, TieSteps: 1));
            using IDisposable claim = volume.Output.Claim();
            ((Blocks.BlockJob<ushort>)volume.Job).Solve();
            volume.Labels.WriteMetadata([]);
            return Read<int>(volume.Labels.Folder);
        }

        Assert.Equal(LabelsInBlocksOf(60), LabelsInBlocksOf(6));
    }

    [Fact]
    public async Task OnADeepPlateauItTakesAllTieStepsToMatchTheWatershed()
    {
        // A flat lane bends round a wall, so steps along it and distances from the markers disagree.
        var size = new GridSize(100, 3);
        byte[] relief = new byte[size.CellCount];
        relief.AsSpan(100, 99).Fill(9);
        int[] markers = new int[relief.Length], expected = new int[relief.Length];
        (markers[0], markers[260]) = (1, 2);
        Write(Volume, size, relief);
        Write(Markers, size, markers);
        Watershed.OfRelief(new(relief, size), new(markers, size), new(expected, size));

        await AssertSolvesAsync("--follow", "bright", "--block", "25");
        Assert.NotEqual(expected, Read<int>(Labels));

        Directory.Delete(Labels, recursive: true);
        await AssertSolvesAsync("--follow", "bright", "--block", "25", "--tie-steps", "255");
        Assert.Equal(expected, Read<int>(Labels));
    }

    [Fact]
    public async Task WithNoArgumentsItSolvesADrawnVolume()
    {
        (int code, string printed) = await RunAsync();
        Assert.Contains("Regions: 64. Voxels that differ from a solve in memory: 0", printed);
        Assert.Equal(0, code);
    }

    private Array WriteAs(string type, GridSize size, byte[] gray)
    {
        T[] Written<T>(Converter<byte, T> convert)
            where T : unmanaged
        {
            T[] samples = Array.ConvertAll(gray, convert);
            Write(Path.Combine(Volume, "0"), size, samples, version: 2);
            return samples;
        }

        return type switch
        {
            "uint8" => Written(sample => (byte)(sample * 20)),
            "uint16" => Written(sample => (ushort)(sample * 3001)),
            _ => Written(sample => (sample / 7f) - 1),
        };
    }

    private void WriteSpacing(string axes, string scale)
    {
        File.WriteAllText(Path.Combine(Volume, ".zgroup"), """{"zarr_format": 2}""");
        File.WriteAllText(Path.Combine(Volume, ".zattrs"), $$"""
            {"multiscales": [{"axes": {{axes}},
              "datasets": [{"path": "0", "coordinateTransformations": [{"type": "scale", "scale": {{scale}} }]}]}]}
            """);
    }
}
