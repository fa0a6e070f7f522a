/* /dev/i2c-N: plain transfers, I2C_RDWR, and the SMBus calls as an adapter without SMBus hardware makes them. */
#include <linux/i2c-dev.h>
#include <linux/i2c.h>

#include "linux.h"

#define MOST_MESSAGE_BYTES 8192
#define FUNCTIONS (I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL)

static int transfer(const struct i2c_msg *messages, size_t count) {
    size_t length = 0, wanted = 0;
    for (size_t i = 0; i < count; i++) {
        if (messages[i].len > MOST_MESSAGE_BYTES) return -EINVAL;
        if (messages[i].flags & ~I2C_M_RD) return -EOPNOTSUPP;
        if (messages[i].len && !messages[i].buf) return -EFAULT;
        length += 4;
        *(messages[i].flags ? &wanted : &length) += messages[i].len;
    }
    if (length > CAMLAB_MOST_PAYLOAD || wanted > CAMLAB_MOST_PAYLOAD) return -EOPNOTSUPP;
    uint8_t *request = calloc(1, length + wanted), *at = request;
    if (!request) return -ENOMEM;
    for (size_t i = 0; i < count; i++) {
        *at++ = messages[i].addr & 0x7F;
        *at++ = (uint8_t)messages[i].flags;
        at = (uint8_t *)memcpy(at, &messages[i].len, 2) + 2;
        if (!messages[i].flags && messages[i].len) at = (uint8_t *)memcpy(at, messages[i].buf, messages[i].len) + messages[i].len;
    }
    int status = camlab_exchange(CAMLAB_I2C, 0, 0, request, length, at, wanted);
    for (size_t i = 0; status == 0 && i < count; i++) {
        if (messages[i].flags && messages[i].len) {
            memcpy(messages[i].buf, at, messages[i].len);
            at += messages[i].len;
        }
    }
    free(request);
    return status ? status : (int)count;
}

static struct i2c_msg message(const device *settings, int reading, size_t count, void *bytes) {
    uint16_t flags = (reading ? I2C_M_RD : 0) | (settings->ten_bit ? I2C_M_TEN : 0);
    return (struct i2c_msg){(uint16_t)settings->address, flags, (uint16_t)count, bytes};
}

int i2c_plain(const device *settings, void *bytes, size_t count, int reading) {
    struct i2c_msg only = message(settings, reading, count, bytes);
    return transfer(&only, 1);
}

/* SMBus's packet error code: CRC-8 with the polynomial x^8 + x^2 + x + 1, over addresses and data. */
static uint8_t error_code(const struct i2c_msg *messages, size_t count) {
    uint8_t crc = 0;
    for (size_t i = 0; i < count; i++) {
        for (int at = -1; at < messages[i].len - (i == count - 1); at++) {
            crc ^= at < 0 ? messages[i].addr << 1 | (messages[i].flags & I2C_M_RD) : messages[i].buf[at];
            for (int bit = 0; bit < 8; bit++) crc = (uint8_t)(crc << 1 ^ (crc & 0x80 ? 0x07 : 0));
        }
    }
    return crc;
}

static int smbus(const device *settings, const struct i2c_smbus_ioctl_data *call) {
    int reading = call->read_write == I2C_SMBUS_READ, size = (int)call->size;
    union i2c_smbus_data *data = call->data;
    uint8_t out[I2C_SMBUS_BLOCK_MAX + 3] = {call->command}, in[I2C_SMBUS_BLOCK_MAX + 1], *bytes = (uint8_t *)data;
    size_t count = 0;
    if (!reading && call->read_write != I2C_SMBUS_WRITE) return -EINVAL;
    if (!data && size != I2C_SMBUS_QUICK && (size != I2C_SMBUS_BYTE || reading)) return -EINVAL;
    switch (size) {
    case I2C_SMBUS_QUICK: break;
    case I2C_SMBUS_BYTE: count = (size_t)reading; break;
    case I2C_SMBUS_BYTE_DATA: count = 1; break;
    case I2C_SMBUS_WORD_DATA:
    case I2C_SMBUS_PROC_CALL: count = 2; break;
    case I2C_SMBUS_BLOCK_DATA:
        if (reading) return -EOPNOTSUPP;
        if (data->block[0] == 0 || data->block[0] > I2C_SMBUS_BLOCK_MAX) return -EINVAL;
        count = data->block[0] + 1u;
        break;
    case I2C_SMBUS_I2C_BLOCK_BROKEN:
    case I2C_SMBUS_I2C_BLOCK_DATA:
        if (size == I2C_SMBUS_I2C_BLOCK_BROKEN && reading) data->block[0] = I2C_SMBUS_BLOCK_MAX;
        if (data->block[0] > I2C_SMBUS_BLOCK_MAX) return -EINVAL;
        count = data->block[0];
        bytes++;
        break;
    case I2C_SMBUS_BLOCK_PROC_CALL: return -EOPNOTSUPP;
    default: return -EINVAL;
    }
    int both = size == I2C_SMBUS_PROC_CALL, checked = settings->pec && size != I2C_SMBUS_QUICK && bytes == (uint8_t *)data;
    size_t sent = reading && !both ? 0 : count, messages = 0;
    struct i2c_msg list[2];
    if (sent) memcpy(out + 1, bytes, sent);
    if (!reading || size > I2C_SMBUS_BYTE) list[messages++] = message(settings, 0, size == I2C_SMBUS_QUICK ? 0 : 1 + sent, out);
    if (reading || both) list[messages++] = message(settings, 1, count, in);
    list[messages - 1].len += checked;
    if (checked && !reading && !both) out[1 + sent] = error_code(list, messages);
    int status = transfer(list, messages);
    if (status < 0 || !(reading || both)) return status < 0 ? status : 0;
    if (checked && in[count] != error_code(list, messages)) return -EBADMSG;
    if (count) memcpy(bytes, in, count);
    return 0;
}

int i2c_control(device *settings, unsigned request, void *argument) {
    unsigned long value = (unsigned long)argument;
    const struct i2c_rdwr_ioctl_data *batch = argument;
    if (!argument && (request == I2C_FUNCS || request == I2C_RDWR || request == I2C_SMBUS)) return -EFAULT;
    switch (request) {
    case I2C_SLAVE:
    case I2C_SLAVE_FORCE:
        if (value > (settings->ten_bit ? 0x3FFu : 0x7Fu)) return -EINVAL;
        settings->address = (uint32_t)value;
        return 0;
    case I2C_TENBIT: settings->ten_bit = value != 0; return 0;
    case I2C_PEC: settings->pec = value != 0; return 0;
    case I2C_RETRIES:
    case I2C_TIMEOUT: return 0;
    case I2C_FUNCS: *(unsigned long *)argument = FUNCTIONS; return 0;
    case I2C_RDWR:
        return batch->msgs && batch->nmsgs > 0 && batch->nmsgs <= I2C_RDWR_IOCTL_MAX_MSGS ? transfer(batch->msgs, batch->nmsgs) : -EINVAL;
    case I2C_SMBUS: return smbus(settings, argument);
    default: return -ENOTTY;
    }
}
