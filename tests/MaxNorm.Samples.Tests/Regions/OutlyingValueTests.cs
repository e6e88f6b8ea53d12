using System.Numerics;

namespace MaxNorm.Samples.Tests;

/// <summary>A square nucleus on an even background, and far values that may or may not be part of the picture.</summary>
public sealed class OutlyingValueTests : RegionsFolderTest
{
    private const int Side = 100;

    private static readonly TiffSpelling Field = new(Side, Side);
    private static readonly bool[] Nucleus =
        [.. Enumerable.Range(0, Side * Side).Select(cell => cell % Side is >= 30 and < 60 && cell / Side is >= 30 and < 60)];

    [Theory]
    [InlineData(new[] { 65535 }, "0")]
    [InlineData(new[] { 65535 }, "0.5")]
    [InlineData(new[] { 40000, 65535, 60000 }, "0")]
    public async Task HotPixelsDoNotMoveTheThresholdInAnyForm(int[] hot, string smooth)
    {
        await Check<ushort>();
        await Check<int>();
        await Check<float>();

        async Task Check<T>()
            where T : unmanaged, INumber<T>
        {
            T[] samples = Draw(T.Zero, T.CreateChecked(100));
            foreach ((int index, int value) in hot.Index())
                samples[20 * index] = T.CreateChecked(value);

            (await Auto(samples, "--smooth", smooth)).AssertNoticed("the value 65535, far from the usual 0 to 100");
            AssertFoundTheNucleus(fromRow: 5);
        }
    }

    [Theory]
    [InlineData(-9999f, 1)]
    [InlineData(-9999f, 2000)]
    [InlineData(-999999f, 2000)]
    [InlineData(-3.4e38f, 2000)]
    [InlineData(1e20f, 2000)]
    public async Task NorDoesNoDataThatHasNoTag(float noData, int cells)
    {
        float[] samples = Draw(0f, 5f);
        Array.Fill(samples, noData, 0, cells);
        (await Auto(samples)).AssertNoticed($"the value {noData:G6}, far from the usual 0 to 5");
        AssertFoundTheNucleus(fromRow: 20);
    }

    [Fact]
    public async Task ASaturatedObjectOrABlankBackgroundStillCounts()
    {
        static T[] Grainy<T>(T[] samples, bool isInNucleus, T grain)
            where T : INumber<T> =>
            [.. samples.Select((sample, cell) => Nucleus[cell] == isInNucleus && cell % 2 == 0 ? sample + grain : sample)];

        (await Auto(Grainy<byte>(Draw<byte>(0, 255), isInNucleus: false, 2))).AssertSucceeded();
        AssertFoundTheNucleus();
        (await Auto(Grainy<ushort>(Draw<ushort>(0, 3000), isInNucleus: true, 9))).AssertNoticed("the value 0, far from");
        AssertFoundTheNucleus();
        (await Auto(Grainy(Draw(0f, 1f), isInNucleus: false, 0.00123f))).AssertNoticed("the value 1, far from");
        AssertFoundTheNucleus();
    }

    [Fact]
    public async Task SoDoThinMembranes()
    {
        byte[] samples = [.. Enumerable.Range(0, Side * Side).Select(cell => (byte)(cell % Side == 50 ? 0 : 250 + cell % 3))];
        double[] labels = await Labels(Save("in.tif", Field.Make(samples)), "--auto", "bright");
        Assert.Equal(samples.Select(sample => sample > 0), labels.Select(label => label > 0));
    }

    [Fact]
    public async Task TwoNoDataValuesOfOneSizeAreTwoValues()
    {
        float[] samples = Draw(0f, 9f);
        Array.Fill(samples, -3.4e38f, 0, 500);
        samples[500] = float.MinValue;
        (await Auto(samples)).AssertNoticed("far from the usual 0 to 9");
        AssertFoundTheNucleus();
    }

    [Theory]
    [InlineData(10)]
    [InlineData(5000)]
    public async Task APictureThatIsFlattenedAllTheSameGetsANotice(int values)
    {
        float[] samples = [.. Enumerable.Range(0, Side * Side).Select(cell => cell < 500 ? 1e30f * (cell + 1) : cell % values)];
        (await Auto(samples)).AssertNoticed($"values from 0 to {values - 1} cannot be told apart");
    }

    private static T[] Draw<T>(T background, T nucleus) => Array.ConvertAll(Nucleus, isInside => isInside ? nucleus : background);

    private Task<Outcome> Auto<T>(T[] samples, params string[] options)
        where T : unmanaged, INumber<T> => Attempt([Save("in.tif", Field.Make(samples)), "--auto", "bright", .. options]);

    private void AssertFoundTheNucleus(int fromRow = 0)
    {
        bool[] found = Array.ConvertAll(WrittenLabels(), label => label > 0);
        Assert.Equal(0, CountDifferences(Nucleus[(fromRow * Side)..], found[(fromRow * Side)..]));
    }
}
