namespace MaxNorm.ReleasedConsumer;

internal sealed class ProgressLog : IProgress<double>
{
    private readonly List<double> shares = [];

    public bool RisesToOne => shares is [.., 1] && shares.SequenceEqual(shares.Order());

    public void Report(double value) => shares.Add(value);
}
