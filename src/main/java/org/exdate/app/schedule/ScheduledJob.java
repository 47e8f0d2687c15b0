package org.exdate.app.schedule;

import java.util.List;
import java.util.Optional;
import org.exdate.app.notify.Channel;

/** A file under jobs/, checked. Its name is the file's, without the ending. */
record ScheduledJob(String name, JobAction action, List<Channel> channels) {
  Optional<Channel> channel(String channelName) {
    return channels.stream().filter(channel -> channel.name().equals(channelName)).findFirst();
  }
}
