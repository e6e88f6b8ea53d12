using System.CommandLine;
using System.CommandLine.Parsing;
using System.Net;

namespace MaxNorm.Samples.Volumes;

internal sealed class WorkerCommand : Command
{
    private readonly LimitOptions limits = new();

    private readonly Option<string> cluster = new("--cluster")
    {
        Description = "The Redis server that lists the cluster's workers.",
        HelpName = "host:port",
        Required = true,
    };

    private readonly Option<IPAddress?> listen = new("--listen")
    {
        Description = "The address at which other machines reach this one. The default is loopback, where none can.",
        HelpName = "address",
        CustomParser = ParseAddress,
    };

    private readonly Option<int?> port = CommonOptions.Number(
        "--port", "Listen on this port and the next. By default it takes two that are free.", 1, IPEndPoint.MaxPort - 1);

    public WorkerCommand()
        : base("worker", "Runs steps for a cluster until it is stopped.") =>
        Array.ForEach<Option>([cluster, listen, port, limits.Threads, limits.Memory], Add);

    public Task RunAsync(ParseResult arguments, TextWriter output, CancellationToken cancellation) =>
        new WorkerHost(arguments.GetValue(listen) ?? IPAddress.Loopback, arguments.GetValue(port), limits.Read(arguments))
            .RunAsync(arguments.GetRequiredValue(cluster), output, cancellation);

    private static IPAddress? ParseAddress(ArgumentResult result)
    {
        // The other workers are told this address, so one that stands for all of them will not do.
        string text = result.Tokens[0].Value;
        IPAddress[] wildcards = [IPAddress.Any, IPAddress.IPv6Any];
        if (!IPAddress.TryParse(text, out IPAddress? address) || wildcards.Contains(address))
            result.AddError($"--listen takes one of this machine's IP addresses, not '{text}'.");
        return address;
    }
}
