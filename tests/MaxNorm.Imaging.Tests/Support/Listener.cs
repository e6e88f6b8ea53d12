namespace MaxNorm.Imaging.Tests;

/// <summary>Hears progress at once, where <see cref="Progress{T}"/> would post it to another thread.</summary>
internal sealed class Listener(Action<double> hear) : IProgress<double>
{
    public void Report(double value) => hear(value);
}
