using MaxNorm.Blocks;
using MaxNorm.Imaging;

namespace MaxNorm.Volumes.Tests;

public sealed class RunTests : Scratch
{
    private static readonly GridSize Size = new(24, 14, 10);

    public RunTests()
    {
        Write(Volume, Size, Scene.Samples(Size));
        Write(Markers, Size, Scene.Markers(Size));
    }

    private string WorkFolder => Labels + ".unfinished";

    private string FirstChunk => Path.Combine(Volume, "c", "0", "0", "0");

    [Theory]
    [InlineData(0.3)]
    [InlineData(0.9)]
    [InlineData(1.0)]
    public async Task GoesOnFromTheFinishedSteps(double share)
    {
        int finished = RunInPart(share);
        File.WriteAllText(Path.Combine(WorkFolder, "scratch", "cut-short.partial"), "half a chunk");
        Assert.False(Path.Exists(Labels));

        Assert.Contains($"Going on from {finished} of", await AssertSolvesAsync("--block", "8"));

        int[] expected = Scene.Markers(Size);
        Watershed.OfImage(new(Scene.Samples(Size), Size), new(expected, Size), new(expected, Size));
        Assert.Equal(expected, Read<int>(Labels));
        Assert.False(Path.Exists(WorkFolder));
        Assert.Contains("finished already", await AssertSolvesAsync("--block", "8"));
    }

    [Theory]
    [InlineData("--follow dark", "--block", "8", "--follow", "dark")]
    [InlineData("blocks 9", "--block", "9")]
    [InlineData("up to 5 steps", "--block", "8", "--tie-steps", "5")]
    public async Task NoticesOtherOptions(string difference, params string[] options)
    {
        RunInPart(0.3);
        await AssertFailsAsync(difference, options);
    }

    [Theory]
    [InlineData("touched")]
    [InlineData("deleted")]
    [InlineData("resized")]
    public async Task NoticesAChangedChunk(string change)
    {
        RunInPart(0.3);
        DateTime written = File.GetLastWriteTimeUtc(FirstChunk);
        if (change == "resized") File.AppendAllText(FirstChunk, "more");
        File.SetLastWriteTimeUtc(FirstChunk, change == "touched" ? written.AddSeconds(5) : written);
        if (change == "deleted") File.Delete(FirstChunk);

        await AssertFailsAsync("the volume's files", "--block", "8");
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task NeverGoesOnFromStepsThatMayHaveReadAChangedChunk(bool aStepFails)
    {
        string aside = PathOf("aside");
        string message = await FailureOfMeddlingAsync(() =>
        {
            File.Move(FirstChunk, aside);
            if (aStepFails) File.WriteAllText(FirstChunk, "half written");
        });
        Assert.Contains("The inputs changed", message);

        File.Move(aside, FirstChunk, overwrite: true);
        await AssertFailsAsync("The inputs changed", "--block", "8");
        Assert.False(Path.Exists(Labels));

        Directory.Delete(WorkFolder, recursive: true);
        await AssertSolvesAsync("--block", "8");
    }

    [Theory]
    [InlineData("\"fill_value\": 0", "\"fill_value\": 1")]
    [InlineData("zstd", "unheard-of")]
    public async Task DoesNotFinishIfTheMetadataChangedMeanwhile(string before, string after)
    {
        string path = Path.Combine(Volume, "zarr.json"), edited = File.ReadAllText(path).Replace(before, after);
        Assert.Contains("The inputs changed", await FailureOfMeddlingAsync(() => File.WriteAllText(path, edited)));
        Assert.False(Path.Exists(Labels));
    }

    [Fact]
    public async Task KeepsItsWorkWhileAnInputIsOutOfReach()
    {
        RunInPart(0.3);
        Assert.Contains("is gone", await FailureOfMeddlingAsync(() => Directory.Move(Volume, PathOf("aside"))));

        Directory.Move(PathOf("aside"), Volume);
        Assert.Contains("Going on from", await AssertSolvesAsync("--block", "8"));
    }

    [Fact]
    public async Task TheScanOfTheInputsCanBeStopped()
    {
        var run = new VolumeRun(new MeddlingRunner(() => { }), TextWriter.Null, TextWriter.Null);
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => run.RunAsync(UsualRequest(), new(canceled: true)));
        Assert.False(Path.Exists(WorkFolder));
    }

    [Fact]
    public async Task DoesNotFinishWithAChunkOfLabelsMissing()
    {
        RunInPart(1);
        File.Delete(Path.Combine(Directory.GetDirectories(WorkFolder, "chunks-*").Single(), "c", "1", "1", "1"));
        await AssertFailsAsync("has gone missing", "--block", "8");
        Assert.False(Path.Exists(Labels));
    }

    [Theory]
    [InlineData("labels.zarr", "exists already")]
    [InlineData("labels.zarr/zarr.json", "exists already")]
    [InlineData("labels.zarr.unfinished/steps/notes.txt", "is in the way")]
    public async Task LeavesSomethingElsesFilesAlone(string file, string message)
    {
        WriteFile(PathOf(file), "mine"u8);
        await AssertFailsAsync(message);
        Assert.Equal("mine", File.ReadAllText(PathOf(file)));
    }

    [Fact]
    public async Task RefusesAnEmptyFolderAtTheStart()
    {
        Directory.CreateDirectory(Labels);
        await AssertFailsAsync($"such as {Path.Combine(Labels, "labels.zarr")}");
        Assert.False(Path.Exists(WorkFolder));
    }

    [Theory]
    [InlineData("labels.zarr", "Choose a name inside it")]
    [InlineData("labels.zarr.unfinished", "is a link")]
    public async Task LeavesALinkToAnEmptyFolderAlone(string name, string message)
    {
        // Making a link takes a privilege there.
        if (OperatingSystem.IsWindows()) return;

        string target = Directory.CreateDirectory(PathOf("elsewhere")).FullName;
        Directory.CreateSymbolicLink(PathOf(name), target);

        await AssertFailsAsync(message);
        Assert.Equal(target, new DirectoryInfo(PathOf(name)).LinkTarget);
        Assert.Empty(Directory.GetFileSystemEntries(target));
    }

    [Fact]
    public async Task LeavesTheLabelsOfOtherOptionsAlone()
    {
        await AssertSolvesAsync();
        int[] first = Read<int>(Labels);
        await AssertFailsAsync("labels of other inputs or options", "--follow", "dark");
        Assert.Equal(first, Read<int>(Labels));
    }

    [Fact]
    public async Task KeepsASecondRunOut()
    {
        using IDisposable firstRun = new LabelOutput(Labels).Claim();
        await AssertFailsAsync("maxnorm-volumes.lock");
    }

    [Fact]
    public async Task NamesADamagedChunk()
    {
        File.WriteAllBytes(FirstChunk, File.ReadAllBytes(FirstChunk)[..^9]);
        await AssertFailsAsync($"The chunk {FirstChunk} is damaged");
        Assert.False(Path.Exists(Labels));
    }

    [Fact]
    public async Task NamesTheFileOfADamagedStep()
    {
        RunInPart(0.3);
        string file = Directory.GetFiles(Path.Combine(WorkFolder, "steps"), "seeds-0-0*").Single();
        File.AppendAllText(file, "more");
        await AssertFailsAsync($"Delete {file},", "--block", "8");

        File.Delete(file);
        await AssertSolvesAsync("--block", "8");
    }

    [Theory]
    [InlineData(float.NaN, "contrast", "NaN")]
    [InlineData(float.NegativeInfinity, "contrast", "infinite")]
    [InlineData(float.NaN, "dark", "NaN")]
    public async Task SaysWhereInTheVolumeASampleIsUnfit(float sample, string follow, string word)
    {
        float[] samples = new float[Size.CellCount];
        samples[21 + (Size.Width * (13 + (Size.Height * 9)))] = sample;
        Write(Volume, Size, samples);

        await AssertFailsAsync(
            $"{Volume} is {word} at x = 21, y = 13, z = 9.", "--block", "4", "--tie-steps", "1", "--follow", follow);
    }

    [Fact]
    public async Task RefusesMarkersThatDoNotFit()
    {
        Write(Markers, Size, Array.ConvertAll(Scene.Markers(Size), marker => (long)marker << 32));
        await AssertFailsAsync("does not fit in Int32");
        Write(Markers, Size, new float[Size.CellCount]);
        await AssertFailsAsync("must be whole numbers");
        Write(Markers, new GridSize(3, 3, 3), new int[27]);
        await AssertFailsAsync("The markers are 3 × 3 × 3");
    }

    [Fact]
    public async Task AfterTooLittleMemorySmallerBlocksMayBeTried()
    {
        await AssertFailsAsync("Raise --memory", "--memory", "0.001");
        await AssertSolvesAsync("--block", "8");
    }

    [Theory]
    [InlineData("A volume needs --markers and --labels", "in.zarr")]
    [InlineData("--labels needs a volume", "--labels", "out.zarr")]
    [InlineData("There is no option '--blok'", "--blok", "8")]
    [InlineData("'--cluster' is required", "worker")]
    [InlineData("--listen takes one of", "worker", "--cluster", "", "--listen", "everywhere")]
    public async Task SaysHowItWasMisused(string message, params string[] args)
    {
        (int code, string printed) = await RunAsync(args);
        Assert.Contains(message, printed);
        Assert.Equal(2, code);
    }

    [Theory]
    [InlineData(0.25, 0, 10, "Solving... 25 %, about 30 s left")]
    [InlineData(0.75, 0.5, 600, "Solving... 75 %, about 10 min left")]
    [InlineData(0.5, 0.5, 3, "Solving... 50 %")]
    public void TheTimeLeftGoesByThisRunsPace(double share, double shareAtStart, int seconds, string expected) =>
        Assert.Equal(expected, TimeLeftLine.Describe(share, shareAtStart, TimeSpan.FromSeconds(seconds)));

    private VolumeRequest UsualRequest() =>
        new(Volume, Markers, Labels, Channel: null, Follow.Contrast, Block: 8, TieSteps: null);

    /// <summary>Leaves what a run that was killed would, and gives the number of its steps.</summary>
    private int RunInPart(double share)
    {
        var volume = new VolumeJob(UsualRequest());
        using IDisposable claim = volume.Output.Claim();
        volume.Job.Begin();
        BlockStep[] steps = [.. volume.Job.Stages.SelectMany(stage => stage)];
        int count = (int)(share * steps.Length);
        foreach (BlockStep step in steps[..count]) volume.Job.Run(step);
        return count;
    }

    private async Task<string> FailureOfMeddlingAsync(Action meddle)
    {
        var run = new VolumeRun(new MeddlingRunner(meddle), TextWriter.Null, TextWriter.Null);
        return (await Assert.ThrowsAnyAsync<Exception>(() => run.RunAsync(UsualRequest(), default))).Message;
    }

    private sealed class MeddlingRunner(Action meddle) : IStepRunner
    {
        public Task RunAsync<TCost>(
            BlockJob<TCost> job, VolumeRequest request, IProgress<double> progress, CancellationToken cancellation)
            where TCost : unmanaged
        {
            meddle();
            job.Solve(cancellation: cancellation);
            return Task.CompletedTask;
        }
    }
}
