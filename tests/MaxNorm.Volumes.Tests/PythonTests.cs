namespace MaxNorm.Volumes.Tests;

public sealed class PythonTests : Scratch
{
    private static readonly string Peer = Path.Combine(AppContext.BaseDirectory, "Support", "zarr_peer.py");
    private static readonly GridSize Size = new(35, 21, 9);

    [PythonFact]
    public void ReadsWhatPythonWrites()
    {
        PythonFactAttribute.Run(Peer, "write", PathOf("arrays"));

        string[] arrays = Directory.GetDirectories(PathOf("arrays"));
        Assert.True(arrays.Length > 50);
        Assert.All(arrays, path => Assert.Equal(Pattern(ZarrVolume.Open(path).Metadata.Type.Bytes()), Read<int>(path)));
    }

    [PythonFact]
    public async Task PythonReadsTheLabels()
    {
        foreach (int version in PythonFactAttribute.ZarrVersion!.StartsWith('2') ? (int[])[2] : [2, 3])
        {
            Write(Volume, Size, Scene.Samples(Size), version);
            Write(Markers, Size, Scene.Markers(Size), version);
            await AssertSolvesAsync("--block", "16");

            Assert.Equal($"9 21 35 {string.Join(' ', Read<int>(Labels))}", PythonFactAttribute.Run(Peer, "read", Labels));
            Array.ForEach([Volume, Markers, Labels], path => Directory.Delete(path, recursive: true));
        }
    }

    private static IEnumerable<int> Pattern(int sampleBytes) => Enumerable.Range(0, (int)Size.CellCount)
        .Select(index => Size.CellAt(index).Z >= 8 ? 5 : ((index * 7) + (index / 13)) % 97 * (sampleBytes == 1 ? 1 : 300));
}
